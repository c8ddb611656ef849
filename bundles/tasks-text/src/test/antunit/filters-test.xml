<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="support.xml"/>

  <target name="testHeadAndTail">
    <filtered from="1|2|3|4" to="2|3|"><headfilter lines="2" skip="1"/></filtered>
    <filtered from="1|2|3|4" to="3|4"><headfilter lines="-1" skip="2"/></filtered>
    <filtered from="1&#13;2" to="2"><tailfilter lines="1"/></filtered>
    <filtered from="1|2" to="1|2"><headfilter lines="0"/></filtered>
    <filtered from="1|2|3|4" to="2|3|"><tailfilter lines="2" skip="1"/></filtered>
    <filtered from="1|2|3|4" to="1|"><tailfilter lines="-1" skip="3"/></filtered>
    <filtered from="1|2" to=""><tailfilter lines="0"/></filtered>
  </target>

  <target name="testLineContains">
    <filtered from="ab|a|c|" to="ab|"><linecontains><contains value="a"/><contains value="b"/></linecontains></filtered>
    <filtered from="ab|a|c|" to="c|">
      <linecontains matchany="true" negate="true"><contains value="a"/><contains value="b"/></linecontains>
    </filtered>
    <filtered from="aB|ba|" to="aB|"><linecontainsregexp regexp="b$$" casesensitive="false"/></filtered>
    <filtered from="ab|ba|" to="ba|"><linecontainsregexp negate="true"><regexp pattern="^a"/></linecontainsregexp></filtered>
  </target>

  <target name="testPrefixAndSuffix">
    <filtered from="a&#13;||b" to="[a]&#13;|[]|[b]"><prefixlines prefix="["/><suffixlines suffix="]"/></filtered>
  </target>

  <target name="testReplaceTokens">
    <filtered from="@@a@ @b@a@ @a" to="@@c@ @b@c@ @a">
      <replacetokens><token key="a" value="@c@"/><token key="c" value="again"/></replacetokens>
    </filtered>
    <string id="tokens">a=1</string>
    <filtered from="{{a}} {a}" to="1 {a}">
      <replacetokens begintoken="{{" endtoken="}}" propertiesresource="${ant.refid:tokens}"/>
    </filtered>
  </target>

  <target name="testStripping">
    <filtered from="a/* x|*/b// y|&quot;//\&quot;//&quot; / c" to="ab|&quot;//\&quot;//&quot; / c"><stripjavacomments/></filtered>
    <filtered from="a&#13;|b|" to="ab"><striplinebreaks/></filtered>
    <filtered from="#a| #b|" to=" #b|"><striplinecomments><comment value="#"/></striplinecomments></filtered>
    <filtered from="a&#9;b c" to="ab "><deletecharacters chars="\tc"/></filtered>
    <filtered from="a&#9;b" to="a  b"><tabstospaces tablength="2"/></filtered>
  </target>

  <target name="testUnicode">
    <filtered from="é€" to="\u00e9\u20ac"><escapeunicode/></filtered>
    <filtered from="\u00E9\\u0041\u12" to="é\\u0041\u12"><native2asciifilter reverse="true"/></filtered>
  </target>

  <target name="testConcatFilter">
    <given file="before"/>
    <given file="after"/>
    <filtered from="-" to="before-after"><concatfilter prepend="${w}/before" append="${w}/after"/></filtered>
  </target>

  <target name="testSortAndUniq">
    <filtered from="b|a|b|" to="b|a|"><sortfilter reverse="true"/><uniqfilter/></filtered>
  </target>

  <target name="testTokenFilter">
    <filtered from=" a || b" to="a,b"><tokenfilter delimoutput=","><trim/><ignoreblank/></tokenfilter></filtered>
    <filtered from="ab c bd" to="[a]b [bd]">
      <tokenfilter>
        <stringtokenizer/>
        <containsstring contains="b"/>
        <replaceregex pattern="A|BD" replace="[\0]" flags="i"/>
      </tokenfilter>
    </filtered>
    <filtered from="k=1|x|" to="1|"><containsregex pattern="k=(.)" replace="\1"/></filtered>
  </target>

  <target name="testFilterReaderTakesAntsClassNames">
    <filtered from="@a@|2|3" to="-1|">
      <filterreader classname="org.apache.tools.ant.filters.HeadFilter"><param name="lines" value="1"/></filterreader>
      <filterreader classname="org.apache.tools.ant.filters.ReplaceTokens"><param type="token" name="a" value="1"/></filterreader>
      <filterreader classname="org.apache.tools.ant.filters.PrefixLines"><param name="prefix" value="-"/></filterreader>
    </filtered>
  </target>

  <target name="testQuotationMarkBetweenApostrophesStartsAString">
    <filtered from="'&quot;'/* x */&quot;/* y */" to="'&quot;'/* x */&quot;"><stripjavacomments/></filtered>
  </target>

  <target name="testUniqFilterRemembersTheFileBefore">
    <given file="in/1" text="a&#10;b&#10;"/>
    <given file="in/2" text="b&#10;c&#10;"/>
    <copy todir="${w}/out"><fileset dir="${w}/in"/><filterchain><uniqfilter/></filterchain></copy>
    <holds file="out/2" text="c&#10;"/>
  </target>
</project>
