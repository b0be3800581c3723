<?xml version="1.0" encoding="UTF-8"?>
<thing:thing-descriptions bindingId="proaudio" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
    xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">

  <bridge-type id="serial">
    <label>Serial Port</label>
    <description>One serial port, with 8 data bits, no parity and 1 stop bit.</description>
    <category>Network</category>
    <config-description>
      <parameter name="serialPort" type="text" required="true">
        <context>serial-port</context>
        <label>Serial Port</label>
        <description>Such as COM3, /dev/ttyUSB0, or rfc2217://host:port for a serial server. A name in /dev/serial/by-id stays the same when adapters change places.</description>
        <limitToOptions>false</limitToOptions>
      </parameter>
      <parameter name="baudRate" type="text" required="true">
        <label>Baud Rate</label>
        <description>The speed that the device is set to. Takes 300 to 921600.</description>
        <options>
          <option value="9600">9600 (Protea on RS-232)</option>
          <option value="19200">19200</option>
          <option value="31250">31250 (Protea on MIDI)</option>
          <option value="38400">38400 (ESP-00)</option>
          <option value="57600">57600</option>
          <option value="115200">115200 (1U ESP)</option>
        </options>
        <limitToOptions>false</limitToOptions>
      </parameter>
    </config-description>
  </bridge-type>
</thing:thing-descriptions>
