<?xml version="1.0" encoding="UTF-8"?>
<cdm xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:ndm="urn:ccsds:schema:ndmxml" id="CCSDS_CDM_VERS" version="1.0">
  <header>
    <CREATION_DATE>2026-03-16T02:30:00</CREATION_DATE>
    <ORIGINATOR>EXAMPLE</ORIGINATOR>
    <MESSAGE_ID>EX-90002-90733-1621-3</MESSAGE_ID>
  </header>
  <body>
    <relativeMetadataData>
      <COMMENT>HBR = 10 [m]</COMMENT>
      <TCA>2026-03-16T21:47:31.945</TCA>
      <MISS_DISTANCE units="m">764.6</MISS_DISTANCE>
      <RELATIVE_SPEED units="m/s">14319.0</RELATIVE_SPEED>
      <COLLISION_PROBABILITY>4.024E-12</COLLISION_PROBABILITY>
      <COLLISION_PROBABILITY_METHOD>FOSTER-1992</COLLISION_PROBABILITY_METHOD>
    </relativeMetadataData>
    <segment>
      <metadata>
        <OBJECT>OBJECT1</OBJECT>
        <OBJECT_DESIGNATOR>90002</OBJECT_DESIGNATOR>
        <CATALOG_NAME>SATCAT</CATALOG_NAME>
        <OBJECT_NAME>DEMOSAT 2</OBJECT_NAME>
        <INTERNATIONAL_DESIGNATOR>2024-902A</INTERNATIONAL_DESIGNATOR>
        <EPHEMERIS_NAME>NONE</EPHEMERIS_NAME>
        <COVARIANCE_METHOD>CALCULATED</COVARIANCE_METHOD>
        <MANEUVERABLE>YES</MANEUVERABLE>
        <REF_FRAME>EME2000</REF_FRAME>
      </metadata>
      <data>
        <stateVector>
          <X units="km">1574.054822</X>
          <Y units="km">6572.591588</Y>
          <Z units="km">1523.343438</Z>
          <X_DOT units="km/s">-6.447971385</X_DOT>
          <Y_DOT units="km/s">0.629911201</Y_DOT>
          <Z_DOT units="km/s">3.944817195</Z_DOT>
        </stateVector>
        <covarianceMatrix>
          <CR_R units="m**2">6.4800000E+01</CR_R>
          <CT_R units="m**2">0.0000000E+00</CT_R>
          <CT_T units="m**2">9.2160000E+03</CT_T>
          <CN_R units="m**2">0.0000000E+00</CN_R>
          <CN_T units="m**2">0.0000000E+00</CN_T>
          <CN_N units="m**2">3.2199379E+01</CN_N>
          <CRDOT_R units="m**2/s">0.0000000E+00</CRDOT_R>
          <CRDOT_T units="m**2/s">-1.0090194E+01</CRDOT_T>
          <CRDOT_N units="m**2/s">0.0000000E+00</CRDOT_N>
          <CRDOT_RDOT units="m**2/s**2">1.1147312E-02</CRDOT_RDOT>
          <CTDOT_R units="m**2/s">-7.0946680E-02</CTDOT_R>
          <CTDOT_T units="m**2/s">0.0000000E+00</CTDOT_T>
          <CTDOT_N units="m**2/s">0.0000000E+00</CTDOT_N>
          <CTDOT_RDOT units="m**2/s**2">0.0000000E+00</CTDOT_RDOT>
          <CTDOT_TDOT units="m**2/s**2">1.7767641E-04</CTDOT_TDOT>
          <CNDOT_R units="m**2/s">0.0000000E+00</CNDOT_R>
          <CNDOT_T units="m**2/s">0.0000000E+00</CNDOT_T>
          <CNDOT_N units="m**2/s">0.0000000E+00</CNDOT_N>
          <CNDOT_RDOT units="m**2/s**2">0.0000000E+00</CNDOT_RDOT>
          <CNDOT_TDOT units="m**2/s**2">0.0000000E+00</CNDOT_TDOT>
          <CNDOT_NDOT units="m**2/s**2">1.0000000E-04</CNDOT_NDOT>
        </covarianceMatrix>
      </data>
    </segment>
    <segment>
      <metadata>
        <OBJECT>OBJECT2</OBJECT>
        <OBJECT_DESIGNATOR>90733</OBJECT_DESIGNATOR>
        <CATALOG_NAME>SATCAT</CATALOG_NAME>
        <OBJECT_NAME>OTHERSAT 4</OBJECT_NAME>
        <INTERNATIONAL_DESIGNATOR>2024-933A</INTERNATIONAL_DESIGNATOR>
        <EPHEMERIS_NAME>NONE</EPHEMERIS_NAME>
        <COVARIANCE_METHOD>CALCULATED</COVARIANCE_METHOD>
        <MANEUVERABLE>YES</MANEUVERABLE>
        <REF_FRAME>EME2000</REF_FRAME>
      </metadata>
      <data>
        <stateVector>
          <X units="km">1574.198295</X>
          <Y units="km">6572.473851</Y>
          <Z units="km">1524.085199</Z>
          <X_DOT units="km/s">7.298241154</X_DOT>
          <Y_DOT units="km/s">-1.950951025</Y_DOT>
          <Z_DOT units="km/s">0.876343824</Z_DOT>
        </stateVector>
        <covarianceMatrix>
          <CR_R units="m**2">4.6080000E+02</CR_R>
          <CT_R units="m**2">0.0000000E+00</CT_R>
          <CT_T units="m**2">1.5366400E+05</CT_T>
          <CN_R units="m**2">0.0000000E+00</CN_R>
          <CN_T units="m**2">0.0000000E+00</CN_T>
          <CN_N units="m**2">3.2288822E+02</CN_N>
          <CRDOT_R units="m**2/s">0.0000000E+00</CRDOT_R>
          <CRDOT_T units="m**2/s">-1.6823998E+02</CRDOT_T>
          <CRDOT_N units="m**2/s">0.0000000E+00</CRDOT_N>
          <CRDOT_RDOT units="m**2/s**2">1.8429858E-01</CRDOT_RDOT>
          <CTDOT_R units="m**2/s">-5.0450972E-01</CTDOT_R>
          <CTDOT_T units="m**2/s">0.0000000E+00</CTDOT_T>
          <CTDOT_N units="m**2/s">0.0000000E+00</CTDOT_N>
          <CTDOT_RDOT units="m**2/s**2">0.0000000E+00</CTDOT_RDOT>
          <CTDOT_TDOT units="m**2/s**2">6.5236558E-04</CTDOT_TDOT>
          <CNDOT_R units="m**2/s">0.0000000E+00</CNDOT_R>
          <CNDOT_T units="m**2/s">0.0000000E+00</CNDOT_T>
          <CNDOT_N units="m**2/s">0.0000000E+00</CNDOT_N>
          <CNDOT_RDOT units="m**2/s**2">0.0000000E+00</CNDOT_RDOT>
          <CNDOT_TDOT units="m**2/s**2">0.0000000E+00</CNDOT_TDOT>
          <CNDOT_NDOT units="m**2/s**2">1.0000000E-04</CNDOT_NDOT>
        </covarianceMatrix>
      </data>
    </segment>
  </body>
</cdm>
