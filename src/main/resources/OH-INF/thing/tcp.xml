<?xml version="1.0" encoding="UTF-8"?>
<thing:thing-descriptions bindingId="proaudio" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
    xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">

  <bridge-type id="tcp">
    <label>TCP Connection</label>
    <description>One session with a device that is controlled over TCP, or with a raw serial server such as ser2net.</description>
    <category>Network</category>
    <representation-property>host</representation-property>
    <config-description>
      <parameter name="host" type="text" required="true">
        <context>network-address</context>
        <label>Host</label>
        <description>The host name or IP address of the device or serial server.</description>
      </parameter>
      <parameter name="port" type="text">
        <label>Port</label>
        <description>The device's control port. For a serial server, the port of its raw mode. Takes 1 to 65535.</description>
        <default>10055</default>
      </parameter>
    </config-description>
  </bridge-type>
</thing:thing-descriptions>
