<?xml version="1.0" encoding="UTF-8"?>
<config-description:config-descriptions xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:config-description="https://openhab.org/schemas/config-description/v1.0.0"
    xsi:schemaLocation="https://openhab.org/schemas/config-description/v1.0.0 https://openhab.org/schemas/config-description-1.0.0.xsd">

  <config-description uri="channel-type:proaudio:names">
    <parameter name="names" type="text">
      <label>Names</label>
      <description>Names for the choices, such as 1=Speech, 2=Music.</description>
    </parameter>
  </config-description>
</config-description:config-descriptions>
