<?xml version="1.0" encoding="UTF-8"?>
<thing:thing-descriptions bindingId="proaudio"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
    xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">

  <thing-type id="bose-esp">
    <supported-bridge-type-refs>
      <bridge-type-ref id="tcp"/>
      <bridge-type-ref id="serial"/>
    </supported-bridge-type-refs>
    <label>Bose ControlSpace DSP</label>
    <description>A ControlSpace ESP, EX or CSP sound processor.</description>
    <category>Receiver</category>
    <config-description>
      ${settings.groups}
      <parameter name="model" type="text">
        <label>Model</label>
        <description>An ESP gets channels for its built-in inputs and outputs. An EX or CSP needs modules.</description>
        <options>
          <option value="ESP-880">ESP-880</option>
          <option value="ESP-880A">ESP-880A</option>
          <option value="ESP-880AD">ESP-880AD</option>
          <option value="ESP-1240">ESP-1240</option>
          <option value="ESP-1240A">ESP-1240A</option>
          <option value="ESP-1240AD">ESP-1240AD</option>
          <option value="ESP-4120">ESP-4120</option>
          <option value="ESP-1600">ESP-1600</option>
          <option value="ESP-00">ESP-00</option>
          <option value="ESP-88">ESP-88</option>
          <option value="EX-1280">EX-1280</option>
          <option value="EX-1280C">EX-1280C</option>
          <option value="EX-440C">EX-440C</option>
          <option value="EX-12AEC">EX-12AEC</option>
          <option value="CSP-428">CSP-428</option>
          <option value="CSP-1248">CSP-1248</option>
        </options>
        <limitToOptions>false</limitToOptions>
      </parameter>
      <parameter name="modules" type="text" multiple="true">
        <label>Modules</label>
        <description>One entry for each module to control, with its label from ControlSpace Designer, such as gain=Main Volume, selector=Bar or matrix/8x8=Matrix 1. For a listening area of a CSP: area=Bar.</description>
      </parameter>
      <parameter name="groups" type="text">
        <label>Groups</label>
        <description>The numbers of the groups programmed in ControlSpace Designer, such as 1-4,7. Mark those that choose a source: 3=selector.</description>
      </parameter>
      <parameter name="rooms" type="text">
        <label>Combined Rooms</label>
        <description>The room combine groups of an EX, each with its number of rooms, such as 1=3,2=2.</description>
        <advanced>true</advanced>
      </parameter>
      <parameter name="slots" type="text">
        <label>Cards</label>
        <description>The cards of an ESP-00 or ESP-88 by slot, such as 1=in,2=out,5=out/8.</description>
        <advanced>true</advanced>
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
