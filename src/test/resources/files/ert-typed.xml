<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented export in the layout of ERT. -->
<dataroot>
<tblProcessParams><ProcessParamID>1</ProcessParamID><Name>Work Output</Name><UOM>Horsepower-Hour/hr</UOM></tblProcessParams>
<tblRegs><Part_SubPart>Permit 7</Part_SubPart><Compound>Nitrogen oxides (NOx)</Compound><Limit>1</Limit><Unit>gram / Horsepower-Hour of Work Output</Unit></tblRegs>
<tblRegs><Part_SubPart>Permit 7</Part_SubPart><Compound>NMOC as Propane</Compound><Limit>60</Limit><Unit>ppm@15%O2</Unit></tblRegs>
<tblOtherMethodRunData><Location>Engine</Location><RunNumber>1</RunNumber><Method>Method 320</Method><Compound>Nitrogen oxides (NOx)</Compound><EmissionValue>800</EmissionValue><UnitsOfMeasure>gram/hr</UnitsOfMeasure><RunDate>2025-08-12T00:00:00</RunDate><ProcRunID>1</ProcRunID></tblOtherMethodRunData>
<tblOtherMethodRunData><Location>Engine</Location><RunNumber>1</RunNumber><Method>Method 320</Method><Compound>NMOC as Propane</Compound><EmissionValue>21</EmissionValue><UnitsOfMeasure>ppm@15%O2</UnitsOfMeasure><RunDate>2025-08-12T00:00:00</RunDate><ProcRunID>1</ProcRunID></tblOtherMethodRunData>
<tblProcessRunData><ProcessParamID>1</ProcessParamID><Run>1</Run><Value>1000</Value></tblProcessRunData>
<tblOtherMethodRunData><Location>Engine</Location><RunNumber>2</RunNumber><Method>Method 320</Method><Compound>Nitrogen oxides (NOx)</Compound><EmissionValue>990</EmissionValue><UnitsOfMeasure>gram/hr</UnitsOfMeasure><RunDate>2025-08-12T00:00:00</RunDate><ProcRunID>2</ProcRunID></tblOtherMethodRunData>
<tblOtherMethodRunData><Location>Engine</Location><RunNumber>2</RunNumber><Method>Method 320</Method><Compound>NMOC as Propane</Compound><EmissionValue>24</EmissionValue><UnitsOfMeasure>ppm@15%O2</UnitsOfMeasure><RunDate>2025-08-12T00:00:00</RunDate><ProcRunID>2</ProcRunID></tblOtherMethodRunData>
<tblProcessRunData><ProcessParamID>1</ProcessParamID><Run>2</Run><Value>1100</Value></tblProcessRunData>
<tblOtherMethodRunData><Location>Engine</Location><RunNumber>3</RunNumber><Method>Method 320</Method><Compound>Nitrogen oxides (NOx)</Compound><EmissionValue>840</EmissionValue><UnitsOfMeasure>gram/hr</UnitsOfMeasure><RunDate>2025-08-12T00:00:00</RunDate><ProcRunID>3</ProcRunID></tblOtherMethodRunData>
<tblOtherMethodRunData><Location>Engine</Location><RunNumber>3</RunNumber><Method>Method 320</Method><Compound>NMOC as Propane</Compound><EmissionValue>27</EmissionValue><UnitsOfMeasure>ppm@15%O2</UnitsOfMeasure><RunDate>2025-08-12T00:00:00</RunDate><ProcRunID>3</ProcRunID></tblOtherMethodRunData>
<tblProcessRunData><ProcessParamID>1</ProcessParamID><Run>3</Run><Value>1200</Value></tblProcessRunData>
</dataroot>
