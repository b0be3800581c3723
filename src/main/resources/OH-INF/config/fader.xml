<?xml version="1.0" encoding="UTF-8"?>
<config-description:config-descriptions xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:config-description="https://openhab.org/schemas/config-description/v1.0.0"
    xsi:schemaLocation="https://openhab.org/schemas/config-description/v1.0.0 https://openhab.org/schemas/config-description-1.0.0.xsd">

  <config-description uri="channel-type:proaudio:fader">
    <parameter name="minGain" type="text">
      <label>Minimum Gain (dB)</label>
      <description>Replaces the thing's minimum gain for this fader.</description>
    </parameter>
    <parameter name="maxGain" type="text">
      <label>Maximum Gain (dB)</label>
      <description>Replaces the thing's maximum gain for this fader. If its gain and volume channels differ, the lower holds.</description>
    </parameter>
    <parameter name="stepSize" type="text">
      <label>Step Size (dB)</label>
      <description>Replaces the thing's step size for this fader.</description>
      <advanced>true</advanced>
    </parameter>
    <parameter name="onGain" type="text">
      <label>Switch-On Gain (dB)</label>
      <description>Replaces the thing's switch-on gain for this fader.</description>
      <advanced>true</advanced>
    </parameter>
  </config-description>
</config-description:config-descriptions>
