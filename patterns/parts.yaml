# How schematics and bills of materials name things, and which of their parts are suspect.
# Case does not matter, and `<` and `>` are a word's ends. Each pattern has examples that it must match (`is`)
# and must not (`not`), and the tests run them all. In each group, the first entry that matches counts.

# What a column or a symbol's field holds. The pattern must match its whole name, written with one space between
# its words and with `no` for `#`. A remark in brackets may follow a name.
# Any other column counts only where it holds a name that is in a `map`, or says that the part is not fitted.
headings:
  - role: designator
    pattern: '(?:part |pcb )?(?:ref(?:erence)? ?)?designators?(?: s)?|ref ?des|位号'
    is: [Designator, RefDes, Reference Designators, Ref. Des., Designator(s), 位号]
    not: [Designation]
  - role: reference  # A designator, unless another column has the better claim.
    pattern: '(?:part |schematic )?ref(?:erence|erenz)?(?:s| s)?|parts|référence|repère'
    is: [Reference, References, Reference(s), Ref, Parts, Part Reference]
    not: [Supplier and ref, Reference voltage]
  - role: placement  # Marks a list of positions, which only repeats the bill of materials.
    pattern: '(?:mid|pos|cent(?:er|re)|ref) ?[xy](?: mm| mil)?'
    is: [Mid X, PosY, Center-X(mm)]
    not: [Position]
  - role: other
    pattern: '.*<(?:price|cost|total|usd|eur|gbp|stock|url|link|status|name of|rev(?:ision)?)>.*'
    is: [Mouser Price/Stock, Value (USD), MPN link]
    not: [Value]
  - role: alternative
    pattern: '(?:(?:approved )?(?:alt(?:ernat(?:e|ive)s?)?|substitut(?:e|ion)s?|replacements?|equivalents?|(?:second|2nd) source)(?: ?(?:m(?:anufacturer|f[gr])|parts?|number|no|m?p ?n|\d+))*|(?:mpn|m(?:anufacturer|anf|f[gr])(?: \d)? ?(?:part(?: ?n(?:umber|o))?|p ?n)|part ?n(?:umber|o)) ?(?:[2-9]|alt\w*)|m(?:anufacturer|f[gr]) [2-9] (?:part n(?:umber|o)|p ?n)|value (?!\d+$).+)'
    is: [Alternative, Alt MPN, Alternate Part Number, Substitution, Second source, MPN2, Manufacturer Part Number 2,
         Manufacturer 2 P/N, Value EU, Approved alternates, Replacement, Alt MPN (optional)]
    not: [Manufacturer 2, Alternate manufacturer name, MPN1, Value_1, Altitude]
  - role: number  # The maker's.
    pattern: '(?:mpn|mp|(?:manufacturers?(?: s)?|man(?:u?f)?|mf[gr]?|mfgr)(?: 1)? ?(?:part(?: ?n(?:umber|um|o|r))?|p ?n|n(?:umber|o)|ref(?:erence)?|code)|part ?n(?:umber|um|o|r)|p ?n|order(?:ing)? code|model n(?:umber|o)|hersteller(?:teile)? ?(?:nummer|nr)|型号)(?:s| ?1)?|(?:new|current) mpn|mpn [a-z]{2}'
    is: [MPN, MFG P/N, Manufacturer Part Number 1, Manufacturer_Part_Number, Manufacturer Part, PartNumber, "Mfr. #",
         "manf#", "Part #", PN, Manufacturer Part Number (MPN), Model No., Herstellernummer, MPN EU]
    not: [Manufacturer, MFR, Manufacturer_Name, Supplier Part Number 1]
  - role: code  # A supplier's, or the company's own.
    pattern: '(?:lcsc|jlc(?:pcb)?|digi ?key|mouser|farnell|dpn|spn|ipn|sku|prod id)|.+ (?:part(?: ?n(?:umber|o))?|p ?n|sku)(?: \d)?|(?:lcsc|digi ?key|mouser|farnell) no'
    is: [LCSC, "LCSC Part #", Supplier Part Number 1, DigiKey Part Number, Digi-Key_PN, Internal P/N, Supplier Part]
    not: [Supplier, LCSC Assembly, Supplier 1]
  - role: value
    pattern: '(?:part |component )?(?:value|name)|val|comment|designation|part|component|device|model|wert|valeur'
    is: [Value, Comment, Name, Designation, Part]
    not: [Manufacturer_Name, Sheet name]
  - role: footprint
    pattern: '(?:pcb )?footprint|package|封装'
    is: [Footprint, PCB Footprint, Package]
    not: [MAXIMUM_PACKAGE_HEIGHT]
  - role: description
    pattern: '(?:part |ki )?desc(?:ription)?(?: 1)?|lib ?ref|category|type|item'
    is: [Description, Part Description, LibRef, Item]
    not: ["Item #"]
  - role: quantity
    pattern: '(?:qty|qnty|quantity)(?: per \w+)?|数量'
    is: [Qty, Quantity, Quantity Per PCB]
    not: [Order Qty]
  - role: omit
    pattern: 'dn[pfimls]|do not (?:populate|place|fit|install|mount)|not? (?:fit(?:ted)?|pop(?:ulated)?)'
    is: [DNP, DNI, Do not populate]
    not: [DPN]
  - role: fit
    pattern: 'fit(?:ted)?|populated?|mount(?:ed)?|install(?:ed)?'
    is: [Fitted, Populate]
    not: [Mounting type]
  - role: note
    pattern: 'notes?|remarks?|comments|config|variant|assembly(?: \w+)?'
    is: [Notes, Config, Assembly Info]
    not: [LCSC Assembly]

# What a cell says. `empty`, `yes` and `no` must match all of it.
empty:
  - pattern: '[-~?*.–—/]*|n/?a|none|tbd|yes|no|any(?: equivalent)?|generic'
    is: ["", "~", N/A, TBD, any equivalent]
    not: [NA-2400]
"yes":
  - pattern: 'y|yes|true|1|x|✓'
    is: [Y, "TRUE", x]
    not: [lite]
"no":
  - pattern: 'n|no|false|0(?:[.,]0+)?'
    is: ["No", "0", "0.0"]
    not: ["0.5", normal]
excluded:  # What the attribute `BOM` of an Eagle part says. It must match all of it.
  - pattern: 'excluded?|no?|false|0'
    is: [EXCLUDE, "no"]
    not: [INCLUDE, ""]
not_fitted:
  - pattern: '<(?:dn[pfim]|(?-i:^NF(?=$| ?\()|^N[CM]$)|no_?(?:fit|pop|stuff)|(?:do )?not[ _-](?:fit(?:ted)?|populated?|placed?|install(?:ed)?|mount(?:ed)?))>'
    is: [DNP, Not Fitted, do not populate, "NF(C7 C19)", CHIP-2400 DNP, NC]
    not: [10nF, NC7SZ04, 100 NF, LNA with NF 0.5 dB, NF 0.5 dB, Fitted, DNPX-1]

# A heading that stands over the designators, if no other does and they are found below it.
stand_ins:
  - pattern: 'part|locations?|pos(?:itions?|\.)?'
    is: [Part, Location, Pos.]
    not: [Part number]

# A value that names a kind of part, and so stays when the part changes. It must match the whole value.
generic:
  - pattern: '(?:(?:ant(?:enn?[ae])?|aerial|chip|pcb|smd|ceramic|whip|patch|ext(?:ernal)?|int(?:ernal)?|shield|dipole|rf|ble|bt|wi-?fi|lora|lte|fem|pa|amp(?:lifier)?|front.?end|module|attenuator|[\d.,]+ ?[mg](?:hz)?)(?:[ _/-]+|$))++'
    is: [Antenna, Antenna_Chip, 2.4 GHz antenna, 868MHz, RF amplifier, FEM]
    not: [CHIP-2400, ANT-868-CW-HWR, FEM-2410, 2450AT18A100E]

# A file of this name is taken for a bill of materials, even if it has no designators or cannot be read.
file_names:
  - pattern: '<bom>|bill.?of.?materials?|parts?.?list'
    is: [bom.csv, Sensor_BOM_v2.xlsx, parts-list.csv]
    not: [bombs.csv, partitions.csv]

# Antennas and front ends. `in` is where the pattern is looked for: the designator, the `names` (value, part
# numbers, footprint and library symbol) or, without it, the names and the description.
# An entry without `kind` clears a part that only looks like one.
suspects:
  - kind: an antenna
    in: designator
    pattern: '^(?:ae|ant|antenna)_?\d*[a-z?]?$'
    is: [AE1, ANT2, ANT]
    not: [A1, E1, PLANT1]
  - in: designator  # Test points, holes, jumpers, diodes and capacitors are often named after what they are near.
    pattern: '^(?:tp|h|mh|fid|jp|sj|d|led|c|r|fb|f|y|sw|logo)\d'
    is: [TP4, D3, C12, JP1]
    not: [J1, U2, FL1, CON1, RF1]
  - in: names
    pattern: '<(?:nfc|rfid)_?(?:tag|eeprom)|test.?point|<(?:audio|speaker|op.?amp|class.?d)>|<(?:afe|an(?:alog|lg) front.?end)>'
    is: ["Amplifier_Audio:PAM8302A", "Connector:TestPoint", analog front end]
    not: [RF amplifier]
  - kind: a radio module
    pattern: '^rf_(?:module|gsm):|<(?:wroom|wrover)|esp32-\w+-mini|<esp-(?:01|07|12)|<e(?:19|22|220|28|32|73)-\d[\w.]*[mt]s?\d|<rfm\d[\dx]|<mdbt\d\d|<(?:nina|nora|anna)-[bw]\d|<(?:lora|wi-?fi|bluetooth|ble|rf|radio|lte|zigbee)>.{0,30}<module>'
    is: ["RF_Module:RFM95W-868S2", ESP32-WROOM-32UE, ESP32-C3-MINI-1, E22-900M30S, E73-2G4M08S1C, MDBT50Q-1MV2, LoRa module]
    not: [ESP32-C3FH4, power module, E220]
  - kind: an RF connector
    pattern: '<u[._-]?fl>|<i-?pex>|<mhf\d?>|<(?:rp-?sma|mmcx|umcc)>|<sma>.{0,30}(?:conn|jack|edge|female|receptacle)|conn.{0,30}<sma>|<coax(?:ial)?>|<rf[ _-]conn'
    is: [U.FL-R-SMT-1, IPEX MHF4, RP-SMA, SMA_EdgeMount, "Connector:Conn_Coaxial", SMA connector]
    not: [D_SMA, SMAJ5.0A, small connector, muffler]
  - kind: an antenna
    pattern: '<(?:chip|pcb)?antenn?[ae]s?>(?![ _-](?:match|tun|switch|div|det|sel|supervis|bias))|<aerial>|天线|<(?:dipole|monopole|pifa)>|\b(?:0\d{3}|2450|5[45]00)at\d\d|^ant-?\d{3}|<swra\d{3}|<fxp\d\d|<rfant\d'
    is: ["Device:Antenna_Chip", 2.4 GHz antenna, ChipAntenna, 2450AT18A100E, ANT-868-CW-HWR, ANT3216LL00R2400A,
         Texas_SWRA117D_2.4GHz_Left, UHF_Dipole]
    not: [antenna matching inductor, Tantalum, ANT_SEL, constant current, 2450BM15A0002]
  - in: designator
    pattern: '^l\d'
    is: [L1]
    not: [LNA1]
  - kind: a front end
    pattern: '^rf_amplifier:|<(?:rf|power|mmic)[ _-]amp(?:lifier)?>|<front[ _-]?end>|<fem>|<pa[ /+_-]+lna>|<range extender|<attenuator>|<gain block|<sky(?:6[56]|77|85)\d{3}|<rfx\d{4}|<nrf2154\d|<cc(?:259\d|1190)|<se2\d{3}[lt]|<(?:rffm|rfpa|qpf|qpa|grf|tqp)\d|<[mp]ga-\d{3}|<at2401|<rf(?:5110|6886)'
    is: ["RF_Amplifier:BGA2800", 2.4 GHz front-end module, RF power amplifier, SKY66112-11, RFX2401C, nRF21540-QDAA,
         CC2592, SE2435L, GRF5604, MGA-81563, 3 dB attenuator]
    not: [nRF52840, CC2652R, SKY13330, female header, operational amplifier, PGA280]
  - kind: a front end
    in: designator
    pattern: '^(?:pa|fem)\d+$'
    is: [PA1, FEM1]
    not: [PAD1]
