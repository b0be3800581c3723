<?xml version="1.0" encoding="UTF-8"?>
<thing:thing-descriptions bindingId="proaudio"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
    xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">

  <thing-type id="bose-powershare">
    <supported-bridge-type-refs>
      <bridge-type-ref id="tcp"/>
    </supported-bridge-type-refs>
    <label>Bose PowerShare</label>
    <description>A PowerShare PS404D or PS604D amplifier.</description>
    <category>Receiver</category>
    <config-description>
      ${settings.groups}
      <parameter name="inputLabels" type="text" multiple="true">
        <label>Input Labels</label>
        <description>The labels of the inputs in order. An input needs its label to choose its source.</description>
      </parameter>
      <parameter name="outputLabels" type="text" multiple="true">
        <label>Output Labels</label>
        <description>The labels of the outputs in order, if they are not Out 1, Out 2 and so on. Without its label, an output takes no level while it is muted.</description>
      </parameter>
      <parameter name="groups" type="text">
        <label>Groups</label>
        <description>The numbers of the groups programmed in ControlSpace Designer, such as 1-4,7. Mark those that choose a source: 3=selector.</description>
      </parameter>
      ${settings.gain}
      ${settings.device}
      <parameter name="requestGap" type="text">
        <label>Request Gap (ms)</label>
        <description>The least time between two requests. Less makes reading many channels faster. Takes 0 to 1000.</description>
        <default>50</default>
        <advanced>true</advanced>
      </parameter>
    </config-description>
  </thing-type>
</thing:thing-descriptions>
