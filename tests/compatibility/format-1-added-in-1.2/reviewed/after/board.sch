<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE eagle SYSTEM "eagle.dtd">
<eagle><drawing><schematic>
<parts>
<part name="AE1" library="rf" deviceset="ANTENNA" device="" value="WHIP-2400"></part>
</parts>
</schematic></drawing></eagle>
