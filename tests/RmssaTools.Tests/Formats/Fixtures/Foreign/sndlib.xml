<?xml version="1.0" encoding="ISO-8859-1"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0">
  <meta><unit>MBITPERSEC</unit></meta>
  <networkStructure>
    <nodes coordinatesType="geographical">
      <node id="A"><coordinates><x>10.0</x><y>0.0</y></coordinates></node>
      <node id="B"><coordinates><x>11.0</x><y>0.0</y></coordinates></node>
      <node id="C"><coordinates><x>12.0</x><y>0.0</y></coordinates></node>
    </nodes>
    <links>
      <link id="L1"><source>A</source><target>B</target></link>
      <link id="L2"><source>B</source><target>C</target></link>
    </links>
  </networkStructure>
  <demands>
    <demand id="D1">
      <source>A</source><target>C</target><demandValue>1100.0</demandValue>
      <admissiblePaths><admissiblePath id="P1"><linkId>L1</linkId><linkId>L2</linkId></admissiblePath></admissiblePaths>
    </demand>
    <demand id="D2"><source>C</source><target>B</target><demandValue>400000.0</demandValue><maxPathLength>3</maxPathLength></demand>
  </demands>
</network>
