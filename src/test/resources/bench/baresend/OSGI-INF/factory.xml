<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="baresend">
  <implementation class="org.openhab.binding.proaudio.bench.baresend.BareSendFactory"/>
  <service>
    <provide interface="org.openhab.core.thing.binding.ThingHandlerFactory"/>
  </service>
</scr:component>
