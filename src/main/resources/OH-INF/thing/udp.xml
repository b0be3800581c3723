<?xml version="1.0" encoding="UTF-8"?>
<thing:thing-descriptions bindingId="proaudio" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
    xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">

  <bridge-type id="udp">
    <label>UDP Network</label>
    <description>One socket for any number of devices that are controlled over UDP, of any make.</description>
    <category>Network</category>
    <config-description>
      <parameter name="localAddress" type="text">
        <context>network-address</context>
        <label>Local Address</label>
        <description>The address of this computer to send from. Empty means any.</description>
        <advanced>true</advanced>
      </parameter>
      <parameter name="localPort" type="text">
        <label>Local Port</label>
        <description>The port that devices reply to. 0 takes any free port; set one for a firewall or a container. Takes 0 to 65535.</description>
        <default>0</default>
        <advanced>true</advanced>
      </parameter>
    </config-description>
  </bridge-type>
</thing:thing-descriptions>
