<?xml version="1.0" encoding="UTF-8"?>
<addon:addon id="proaudio" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:addon="https://openhab.org/schemas/addon/v1.0.0"
    xsi:schemaLocation="https://openhab.org/schemas/addon/v1.0.0 https://openhab.org/schemas/addon-1.0.0.xsd">

  <type>binding</type>
  <name>Pro Audio Binding</name>
  <description>Controls professional amplifiers and signal processors: Powersoft, Ashly, Bose, and those that speak B3.</description>
  <connection>local</connection>

  <config-description>
    <parameter name="scanAddresses" type="text">
      <label>Scan Addresses</label>
      <description>Where a scan looks: addresses, broadcast addresses and ranges up to /22, with commas between them,
        such as 192.168.1.0/24. Empty means openHAB's primary subnet.</description>
    </parameter>
    <parameter name="rackToken" type="text">
      <context>password</context>
      <label>Rack Page Token</label>
      <description>Turns on the rack page at /proaudio/. Whoever knows this token can change levels and mutes, so make it
        long and random. Without either token the page is off.</description>
    </parameter>
    <parameter name="roomToken" type="text">
      <context>password</context>
      <label>Room Page Token</label>
      <description>For volunteers and wall tablets: the link /proaudio/#token= with this token at its end shows and moves
        zones, and nothing else. Make it long, random and unlike the rack page token.</description>
    </parameter>
  </config-description>
</addon:addon>
