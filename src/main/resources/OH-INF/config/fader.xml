<?xml version="1.0" encoding="UTF-8"?>
<config-description:config-descriptions xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:config-description="https://openhab.org/schemas/config-description/v1.0.0"
    xsi:schemaLocation="https://openhab.org/schemas/config-description/v1.0.0 https://openhab.org/schemas/config-description-1.0.0.xsd">

  <config-description uri="channel-type:proaudio:fader">
    <parameter name="minGain" type="decimal" min="${gain.lowest}" max="${gain.highest}" step="0">
      <label>Minimum Gain</label>
      <description>Replaces the thing's minimum gain for this fader.</description>
      <unitLabel>dB</unitLabel>
    </parameter>
    <parameter name="maxGain" type="decimal" min="${gain.lowest}" max="${gain.highest}" step="0">
      <label>Maximum Gain</label>
      <description>Replaces the thing's maximum gain for this fader. If its gain and volume channels differ, the lower holds.</description>
      <unitLabel>dB</unitLabel>
    </parameter>
  </config-description>
</config-description:config-descriptions>
