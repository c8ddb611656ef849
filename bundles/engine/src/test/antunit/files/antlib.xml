<antlib xmlns:current="ant:current">
  <macrodef name="inner"><sequential><echo>inner ran</echo></sequential></macrodef>
  <macrodef name="outer"><sequential><current:inner/></sequential></macrodef>
</antlib>
