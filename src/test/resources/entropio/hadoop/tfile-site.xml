<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <property>
    <name>io.compression.codec.lzo.class</name>
    <value>entropio.hadoop.EntropioCodec</value>
  </property>
</configuration>
