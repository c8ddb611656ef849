<antlib>
  <taskdef name="names" classname="legacy.Library$Names"/>
  <taskdef name="asant" classname="legacy.Library$AsAnt"/>
  <taskdef name="test" classname="legacy.Library$Test"/>
  <taskdef name="append" classname="legacy.Library$Append"/>
  <taskdef name="program" classname="legacy.Library$Program"/>
  <taskdef name="ownproject" classname="legacy.Library$OwnProject"/>
  <taskdef name="surroundings" classname="legacy.Library$Surroundings"/>
  <taskdef name="child" classname="legacy.Library$Child"/>
  <taskdef name="count" classname="legacy.Library$Count"/>
  <taskdef name="ask" classname="legacy.Library$Ask"/>
  <taskdef name="needsjunit" classname="legacy.Library$NeedsJUnit"/>
  <taskdef name="castsloader" classname="legacy.Library$CastsLoader"/>
  <taskdef name="crash" classname="legacy.Library$Crash"/>
  <taskdef name="bean" classname="legacy.Library$Bean"/>
  <typedef name="lastfile" classname="legacy.Library$LastFile"/>
  <typedef name="even" classname="legacy.Library$Even"/>
  <typedef name="namelength" classname="legacy.Library$NameLength"/>
  <componentdef name="shortest" classname="legacy.Library$Shortest"/>
  <typedef name="upper" classname="legacy.Library$Upper"/>
  <typedef name="shout" classname="legacy.Library$Shout"/>
  <typedef name="compiler" classname="legacy.Library$Compiler"/>
  <taskdef name="gather" classname="legacy.Library$Gather"/>
  <typedef name="word" classname="legacy.Library$Word"/>
  <typedef name="doubled" classname="legacy.Library$Twice"/>
</antlib>
