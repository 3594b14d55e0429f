@echo off
rem Runs stackcheck with a Java 17 runtime. JAVA_OPTS adds to the options below.
setlocal
set "HERE=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "TUNING=-XX:+UseSerialGC -XX:TieredStopAtLevel=1"
if "%~1"=="serve" set "TUNING=-XX:+UseSerialGC"
if "%~1"=="monitor" set "TUNING=-XX:+UseSerialGC -Xmn24m"
"%JAVA%" -Xmx256m -Djava.awt.headless=true %TUNING% %JAVA_OPTS% "-Dstackcheck.home=%HERE%" -jar "%HERE%\lib\stackcheck.jar" %*
exit /b %ERRORLEVEL%
