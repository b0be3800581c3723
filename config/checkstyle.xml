<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's business. These rules catch mistakes and hold the project's conventions. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <property name="fileExtensions" value="java"/>

  <module name="FileLength">
    <property name="max" value="600"/>
  </module>
  <module name="LineLength">
    <property name="max" value="120"/>
  </module>

  <!-- Tests hold long frames, and their names say what they are. -->
  <module name="SuppressionSingleFilter">
    <property name="files" value="[\\/]src[\\/]test[\\/]"/>
    <property name="checks" value="LineLength|MatchXpath|MissingJavadocType"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="files" value="[\\/]src[\\/](sim|test)[\\/]"/>
    <property name="id" value="console"/>
  </module>

  <!-- The stand-in has to spell names as openHAB does. -->
  <module name="SuppressionSingleFilter">
    <property name="files" value="[\\/]src[\\/]standin[\\/]"/>
    <property name="checks" value="MethodName"/>
  </module>

  <module name="TreeWalker">
    <module name="MatchXpath">
      <property name="query"
          value="/COMPILATION_UNIT/*[MODIFIERS and not(MODIFIERS/ANNOTATION/IDENT[@text='NonNullByDefault'])]"/>
      <message key="matchxpath.match" value="A top-level type needs @NonNullByDefault."/>
    </module>
    <module name="MissingJavadocType">
      <property name="scope" value="package"/>
    </module>
    <module name="SuppressionXpathSingleFilter">
      <property name="checks" value="MissingJavadocType"/>
      <property name="query" value="//OBJBLOCK//*"/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="id" value="console"/>
      <property name="format" value="System\.(out|err)\b|\.printStackTrace\(\)"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Use a logger."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="\.to(Lower|Upper)Case\(\)"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Name the locale: Locale.ROOT."/>
    </module>
    <module name="TodoComment">
      <property name="format" value="\b(TODO|FIXME)\b|@author"/>
    </module>

    <module name="AvoidStarImport"/>
    <module name="IllegalImport"/>
    <module name="RedundantImport"/>

    <module name="LocalVariableName"/>
    <module name="MemberName"/>
    <module name="MethodName"/>
    <module name="PackageName"/>
    <module name="ParameterName"/>
    <module name="TypeName"/>

    <module name="CovariantEquals"/>
    <module name="DefaultComesLast"/>
    <module name="EmptyCatchBlock"/>
    <module name="EmptyStatement"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="ModifierOrder"/>
    <module name="NeedBraces"/>
    <module name="NoFinalizer"/>
    <module name="OneTopLevelClass"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="StringLiteralEquality"/>
    <module name="UnusedLocalVariable"/>
    <module name="UpperEll"/>
  </module>
</module>
