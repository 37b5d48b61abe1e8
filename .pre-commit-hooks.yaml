- id: ccsds-nav-check
  name: Check CCSDS navigation messages
  description: Reports mistakes in navigation messages, as ccsds-nav.json configures.
  entry: ccsds-nav check
  language: node
  files: (?i)\.(opm|omm|oem|ocm|tdm|apm|aem|acm|cdm|rdm|nhm|kvn)$
- id: ccsds-nav-format
  name: Format CCSDS navigation messages
  description: Aligns KVN and indents XML, and changes no value.
  entry: ccsds-nav format
  language: node
  files: (?i)\.(opm|omm|oem|ocm|tdm|apm|aem|acm|cdm|rdm|nhm|kvn)$
