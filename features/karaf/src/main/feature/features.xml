<?xml version="1.0" encoding="UTF-8"?>
<!--
  A bundle marked as a dependency is installed only where the host has nothing that serves.
  The build adds galnav-all, which needs every feature here (all.xsl).
-->
<features name="galnav" xmlns="http://karaf.apache.org/xmlns/features/v1.6.0">
  <feature name="galnav-core" version="${project.version}" description="The pipeline, the symbol decoder, live streams and the store">
    <!-- Not the scr feature, whose bundles differ from one Karaf to the next and are not in its archive. -->
    <bundle dependency="true" start-level="30">mvn:org.osgi/org.osgi.util.function/1.2.0</bundle>
    <bundle dependency="true" start-level="30">mvn:org.osgi/org.osgi.util.promise/1.3.0</bundle>
    <bundle dependency="true" start-level="30">mvn:org.osgi/org.osgi.service.component/1.5.1</bundle>
    <bundle dependency="true" start-level="30">mvn:org.apache.felix/org.apache.felix.scr/2.2.18</bundle>
    <bundle>mvn:org.galnav/org.galnav.api/${project.version}</bundle>
    <bundle>mvn:org.galnav/org.galnav.coding/${project.version}</bundle>
    <bundle>mvn:org.galnav/org.galnav.decoder/${project.version}</bundle>
    <bundle>mvn:org.galnav/org.galnav.pipeline/${project.version}</bundle>
    <!-- It stops first, so that an export still has its exporters for the last records. -->
    <bundle start-level="85">mvn:org.galnav/org.galnav.live/${project.version}</bundle>
  </feature>

  <feature name="galnav-format-inav" version="${project.version}" description="Galileo I/NAV">
    <feature version="${project.version}">galnav-core</feature>
    <bundle>mvn:org.galnav/org.galnav.galileo/${project.version}</bundle>
    <bundle>mvn:org.galnav/org.galnav.format.inav/${project.version}</bundle>
  </feature>

  <feature name="galnav-format-fnav" version="${project.version}" description="Galileo F/NAV">
    <feature version="${project.version}">galnav-core</feature>
    <bundle>mvn:org.galnav/org.galnav.galileo/${project.version}</bundle>
    <bundle>mvn:org.galnav/org.galnav.format.fnav/${project.version}</bundle>
  </feature>

  <feature name="galnav-format-cnav" version="${project.version}" description="Galileo C/NAV">
    <feature version="${project.version}">galnav-core</feature>
    <bundle>mvn:org.galnav/org.galnav.format.cnav/${project.version}</bundle>
  </feature>

  <feature name="galnav-osnma" version="${project.version}" description="Navigation message authentication">
    <feature version="${project.version}">galnav-format-inav</feature>
    <bundle>mvn:org.galnav/org.galnav.osnma/${project.version}</bundle>
  </feature>

  <feature name="galnav-has" version="${project.version}" description="The corrections of the High Accuracy Service">
    <feature version="${project.version}">galnav-format-cnav</feature>
    <bundle>mvn:org.galnav/org.galnav.has/${project.version}</bundle>
  </feature>

  <feature name="galnav-format-giove" version="${project.version}" description="The GIOVE messages">
    <feature version="${project.version}">galnav-core</feature>
    <bundle>mvn:org.galnav/org.galnav.format.giove/${project.version}</bundle>
  </feature>

  <feature name="galnav-input-symbols" version="${project.version}" description="Bare symbols">
    <feature version="${project.version}">galnav-core</feature>
    <bundle>mvn:org.galnav/org.galnav.input.symbols/${project.version}</bundle>
  </feature>

  <feature name="galnav-input-tables" version="${project.version}" description="Soft symbols in tables, binary arrays and NumPy files">
    <feature version="${project.version}">galnav-core</feature>
    <bundle>mvn:org.galnav/org.galnav.input.tables/${project.version}</bundle>
  </feature>

  <feature name="galnav-input-gnsssdr" version="${project.version}" description="The dumps and the TrackingMonitor of GNSS-SDR">
    <feature version="${project.version}">galnav-core</feature>
    <bundle>mvn:org.galnav/org.galnav.input.gnsssdr/${project.version}</bundle>
  </feature>

  <feature name="galnav-input-getr" version="${project.version}" description="GETR recordings">
    <feature version="${project.version}">galnav-core</feature>
    <bundle>mvn:org.galnav/org.galnav.input.getr/${project.version}</bundle>
  </feature>

  <feature name="galnav-input-ubx" version="${project.version}" description="u-blox UBX">
    <feature version="${project.version}">galnav-core</feature>
    <bundle>mvn:org.galnav/org.galnav.input.ubx/${project.version}</bundle>
  </feature>

  <feature name="galnav-input-sbf" version="${project.version}" description="Septentrio SBF">
    <feature version="${project.version}">galnav-core</feature>
    <bundle>mvn:org.galnav/org.galnav.input.sbf/${project.version}</bundle>
  </feature>

  <feature name="galnav-input-pages" version="${project.version}" description="Pages as text">
    <feature version="${project.version}">galnav-core</feature>
    <bundle>mvn:org.galnav/org.galnav.input.pages/${project.version}</bundle>
  </feature>

  <feature name="galnav-rinex" version="${project.version}" description="RINEX navigation, read and written">
    <feature version="${project.version}">galnav-core</feature>
    <bundle>mvn:org.galnav/org.galnav.rinex/${project.version}</bundle>
  </feature>

  <feature name="galnav-yuma" version="${project.version}" description="Yuma almanacs, read and written">
    <feature version="${project.version}">galnav-core</feature>
    <bundle>mvn:org.galnav/org.galnav.yuma/${project.version}</bundle>
  </feature>

  <feature name="galnav-rtcm" version="${project.version}" description="RTCM 3 ephemerides, read and written">
    <feature version="${project.version}">galnav-core</feature>
    <bundle>mvn:org.galnav/org.galnav.galileo/${project.version}</bundle>
    <bundle>mvn:org.galnav/org.galnav.rtcm/${project.version}</bundle>
  </feature>

  <feature name="galnav-input-gsc" version="${project.version}" description="The Galileo Service Centre's XML almanac">
    <feature version="${project.version}">galnav-core</feature>
    <bundle>mvn:org.galnav/org.galnav.galileo/${project.version}</bundle>
    <bundle>mvn:org.galnav/org.galnav.input.gsc/${project.version}</bundle>
  </feature>

  <feature name="galnav-serial" version="${project.version}" description="Serial ports as live sources">
    <feature version="${project.version}">galnav-core</feature>
    <bundle dependency="true">mvn:com.fazecast/jSerialComm/${jserialcomm.version}</bundle>
    <bundle>mvn:org.galnav/org.galnav.source.serial/${project.version}</bundle>
  </feature>

  <feature name="galnav-pages" version="${project.version}" description="Frame files, and the comparison with a receiver's pages">
    <feature version="${project.version}">galnav-core</feature>
    <bundle>mvn:org.galnav/org.galnav.pages/${project.version}</bundle>
  </feature>

  <feature name="galnav-archive" version="${project.version}" description="Files in zip, bzip2 and Unix compress">
    <feature version="${project.version}">galnav-core</feature>
    <bundle dependency="true">mvn:commons-io/commons-io/${commons-io.version}</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-compress/${commons-compress.version}</bundle>
    <bundle>mvn:org.galnav/org.galnav.archive/${project.version}</bundle>
  </feature>

  <feature name="galnav-vector" version="${project.version}" description="The SIMD Viterbi kernel, for a JVM with the Vector API">
    <feature version="${project.version}">galnav-core</feature>
    <bundle>mvn:org.galnav/org.galnav.coding.vector/${project.version}</bundle>
  </feature>

  <feature name="galnav-simulator" version="${project.version}" description="The transmitter and the channel simulator">
    <feature version="${project.version}">galnav-core</feature>
    <bundle dependency="true">mvn:org.hipparchus/hipparchus-core/${hipparchus.version}</bundle>
    <bundle>mvn:org.galnav/org.galnav.galileo/${project.version}</bundle>
    <bundle>mvn:org.galnav/org.galnav.simulator/${project.version}</bundle>
  </feature>

  <feature name="galnav-orbit" version="${project.version}" description="Positions and propagators, with Orekit">
    <feature prerequisite="true">wrap</feature>
    <feature version="${project.version}">galnav-core</feature>
    <bundle dependency="true">mvn:org.hipparchus/hipparchus-core/${hipparchus.version}</bundle>
    <bundle dependency="true">mvn:org.hipparchus/hipparchus-filtering/${hipparchus.version}</bundle>
    <bundle dependency="true">mvn:org.hipparchus/hipparchus-fitting/${hipparchus.version}</bundle>
    <bundle dependency="true">mvn:org.hipparchus/hipparchus-geometry/${hipparchus.version}</bundle>
    <bundle dependency="true">mvn:org.hipparchus/hipparchus-ode/${hipparchus.version}</bundle>
    <bundle dependency="true">mvn:org.hipparchus/hipparchus-optim/${hipparchus.version}</bundle>
    <bundle dependency="true">mvn:org.hipparchus/hipparchus-stat/${hipparchus.version}</bundle>
    <!-- The stock jar imports com.sun.source.*, which Karaf does not export and Orekit does not need to run. -->
    <bundle dependency="true">wrap:mvn:org.orekit/orekit/${orekit.version}$overwrite=merge&amp;Import-Package=!com.sun.source.*,!org.orekit.*,*</bundle>
    <bundle>mvn:org.galnav/org.galnav.orbit/${project.version}</bundle>
  </feature>

  <feature name="galnav-monitor" version="${project.version}" description="Events and alarms of the constellation">
    <feature version="${project.version}">galnav-orbit</feature>
    <bundle>mvn:org.galnav/org.galnav.monitor/${project.version}</bundle>
  </feature>

  <feature name="galnav-report" version="${project.version}" description="HTML reports">
    <feature version="${project.version}">galnav-core</feature>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-annotations/${jackson.version}</bundle>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-core/${jackson.version}</bundle>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-databind/${jackson.version}</bundle>
    <bundle>mvn:org.galnav/org.galnav.report/${project.version}</bundle>
  </feature>

  <feature name="galnav-shell" version="${project.version}" description="The galnav commands">
    <feature>shell</feature>
    <feature version="${project.version}">galnav-pages</feature>
    <!-- It has the writer of transmit's GETR files. -->
    <feature version="${project.version}">galnav-input-getr</feature>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-annotations/${jackson.version}</bundle>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-core/${jackson.version}</bundle>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-databind/${jackson.version}</bundle>
    <bundle dependency="true">mvn:info.picocli/picocli/${picocli.version}</bundle>
    <bundle dependency="true">mvn:org.ow2.asm/asm/${asm.version}</bundle>
    <bundle>mvn:org.galnav/org.galnav.cli/${project.version}</bundle>
    <bundle>mvn:org.galnav/org.galnav.shell/${project.version}</bundle>
  </feature>

  <feature name="galnav-console" version="${project.version}" description="A page in the Web Console, where the host has one">
    <feature version="${project.version}">galnav-report</feature>
    <feature version="${project.version}">galnav-orbit</feature>
    <!-- Whether a port is opened is for the host to decide. -->
    <conditional>
      <condition>http</condition>
      <condition>webconsole</condition>
      <bundle>mvn:org.galnav/org.galnav.console/${project.version}</bundle>
    </conditional>
  </feature>

  <feature name="galnav-demo" version="${project.version}" description="Simulated receivers, which start only when configured">
    <feature version="${project.version}">galnav-format-inav</feature>
    <feature version="${project.version}">galnav-format-fnav</feature>
    <feature version="${project.version}">galnav-monitor</feature>
    <feature version="${project.version}">galnav-simulator</feature>
    <bundle>mvn:org.galnav/org.galnav.demo/${project.version}</bundle>
  </feature>
</features>
