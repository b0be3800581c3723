<?xml version="1.0" encoding="UTF-8"?>
<thing:thing-descriptions bindingId="proaudio"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
    xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">

  <thing-type id="ashly-ne">
    <supported-bridge-type-refs>
      <bridge-type-ref id="udp"/>
    </supported-bridge-type-refs>
    <label>Ashly NE or PE</label>
    <description>A network-enabled Ashly amplifier, processor or fader remote.</description>
    <category>Receiver</category>
    <representation-property>macAddress</representation-property>
    <config-description>
      ${settings.groups}
      <parameter-group name="login">
        <label>Login</label>
      </parameter-group>
      <parameter-group name="unit">
        <label>Model Details</label>
        <advanced>true</advanced>
      </parameter-group>
      <parameter name="host" type="text" required="true">
        <context>network-address</context>
        <label>Host</label>
        <description>The unit's IP address or host name.</description>
      </parameter>
      <parameter name="port" type="text">
        <label>Port</label>
        <description>The unit's UDP port. Takes 1 to 65535.</description>
        <default>3100</default>
        <advanced>true</advanced>
      </parameter>
      <parameter name="macAddress" type="text">
        <label>MAC Address</label>
        <description>The unit to control. If empty, the thing keeps to the first one that it meets. Enter a replacement's address, or "any" to turn the check off. Needed if the unit does not tell its address.</description>
        <advanced>true</advanced>
      </parameter>
      <parameter name="username" type="text" groupName="login">
        <label>User Name</label>
        <description>A user of the unit who may change settings.</description>
        <default>default</default>
      </parameter>
      <parameter name="password" type="text" groupName="login">
        <context>password</context>
        <label>Password</label>
        <description>The default user needs none.</description>
      </parameter>
      <parameter name="inputs" type="text" groupName="unit">
        <label>Inputs</label>
        <description>How many inputs get channels. If empty, the unit is asked. Takes 0 to 24.</description>
        <advanced>true</advanced>
      </parameter>
      <parameter name="outputs" type="text" groupName="unit">
        <label>Outputs</label>
        <description>How many outputs get channels. If empty, the unit is asked. Takes 0 to 24.</description>
        <advanced>true</advanced>
      </parameter>
      <parameter name="useAttenuators" type="boolean" groupName="unit">
        <label>Use Attenuators</label>
        <description>An output's gain is its attenuator, even where a DSP gain block answers.</description>
        <default>false</default>
        <advanced>true</advanced>
      </parameter>
      <parameter name="muteOnRecall" type="boolean" groupName="unit">
        <label>Mute on Recall</label>
        <description>Recalling a preset mutes all outputs.</description>
        <default>false</default>
        <advanced>true</advanced>
      </parameter>
      <parameter name="firstRecallNumber" type="text" groupName="unit">
        <label>First Recall Number</label>
        <description>The number sent to recall preset 1. Change it if the neighbouring preset loads. Takes 0 or 1.</description>
        <default>0</default>
        <advanced>true</advanced>
      </parameter>
      <parameter name="firstLogicPin" type="text" groupName="unit">
        <label>First Logic Pin</label>
        <description>The number sent for logic pin 1. If empty, the pins are only read. Takes 0 or 1.</description>
        <advanced>true</advanced>
      </parameter>
      <parameter name="sampleRate" type="text" groupName="unit">
        <label>Sample Rate (Hz)</label>
        <description>The DSP's sample rate, which turns its delays into milliseconds. Takes 44100 to 96000.</description>
        <default>48000</default>
        <advanced>true</advanced>
      </parameter>
      ${settings.gain}
      ${settings.device}
    </config-description>
  </thing-type>
</thing:thing-descriptions>
