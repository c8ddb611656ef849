<antlib>
  <taskdef name="listed" classname="probe.Probes$Count"/>
  <taskdef name="listed.too" classname="probe.Probes$Count"/>
</antlib>
