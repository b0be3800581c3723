<?xml version="1.0" encoding="UTF-8"?>
<thing:thing-descriptions bindingId="baresend" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
    xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">

  <thing-type id="sender">
    <label>Benchmark Baseline</label>
    <channels>
      <channel id="mute" typeId="mute"/>
    </channels>
  </thing-type>

  <channel-type id="mute">
    <item-type>Switch</item-type>
    <label>Mute</label>
    <!-- As the binding's channel, so that openHAB does the same work for both. -->
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>
</thing:thing-descriptions>
