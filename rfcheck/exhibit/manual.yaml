# Wording for the user manual. A language with `for_regulators` is given only where a pack names one.
en:
  name: English
  decimal_sign: "."
  between: "; "
  and: and
  regulators: {}
  technologies:
    {bluetooth: Bluetooth, wifi: Wi-Fi, "802.15.4": IEEE 802.15.4, lora: LoRa,
     cellular: cellular, uwb: UWB, nfc: NFC}
  radio:
    only: the transmitter
    by_technology: the {technology} transmitter
    by_band: the {band} transmitter
    by_id: the {band} transmitter “{id}”
  ways: Use it only in one of the following ways.
  always: The rest holds for every way of use.
  opening: >-
    Used as described here, this product meets the requirements on human exposure to radio-frequency
    energy ({regulators}).
  apart:
    head-body: Keep its antennas at least {distance} from the body of every person.
    limb: >-
      Keep its antennas at least {distance} from hands, wrists, feet and ankles. This distance does not
      cover the head or the trunk.
    implant: It is assessed for use as an implant.
  touching:
    head-body: The product may be used in contact with the body.
    limb: >-
      The product may be used in contact with hands, wrists, feet and ankles. This does not cover the head or
      the trunk.
    implant: It is assessed for use as an implant.
  # Where the trunk and the limbs each have a distance.
  both:
    apart:
      head-body: Keep its antennas at least {distance} from the head and the trunk of every person.
      limb: Keep its antennas at least {distance} from hands, wrists, feet and ankles.
    touching:
      head-body: The product may be used in contact with the head and the trunk.
      limb: The product may be used in contact with hands, wrists, feet and ankles.
  population:
    general: ""
    occupational: >-
      The product is only for use at work, by people who know of their exposure and can control it, and not
      for the general public.
  radios_off: Keep {radios} switched off.
  accessory: "Use it only with this accessory: {accessory}."
  tested: >-
    It was assessed by a test ({reports}): use it only as tested, and add no case, holder or other accessory
    that was not part of that test.
  never_together: "No two of these may transmit at the same time: {radios}."
  only_together: "Only these may transmit at the same time: {groups}."
  spacing: Keep its antennas at least {distance} from each other.
  antenna: "The antenna of {radio} must be of this type: {values}."
  gain: The antenna gain of {radio} must not exceed {values}.
  loss: The feed to the antenna of {radio} must have a loss of at least {values}.
  duty_cycle: The share of the time for which {radio} sends (its duty cycle) must not exceed {values}.
  one_mode: Use {radio} in only one mode at a time.
  closing: Do not raise its power or change its antennas, and do not combine it with another transmitter.

fr:
  name: French
  for_regulators: [ISED]
  decimal_sign: ","
  between: " ; "
  and: et
  regulators: {ISED: ISDE, EU: UE}
  technologies:
    {bluetooth: Bluetooth, wifi: Wi-Fi, "802.15.4": IEEE 802.15.4, lora: LoRa,
     cellular: cellulaire, uwb: UWB, nfc: NFC}
  radio:
    only: l’émetteur
    by_technology: l’émetteur {technology}
    by_band: l’émetteur à {band}
    by_id: l’émetteur « {id} » à {band}
  ways: Utilisez-le uniquement de l’une des façons suivantes.
  always: La suite vaut pour chaque façon de l’utiliser.
  opening: >-
    Utilisé comme indiqué ici, ce produit satisfait aux exigences relatives à l’exposition humaine aux
    radiofréquences ({regulators}).
  apart:
    head-body: Gardez ses antennes à au moins {distance} du corps de toute personne.
    limb: >-
      Gardez ses antennes à au moins {distance} des mains, des poignets, des pieds et des chevilles. Cette
      distance ne vaut ni pour la tête ni pour le tronc.
    implant: Il est évalué pour une utilisation comme implant.
  touching:
    head-body: Le produit peut être utilisé au contact du corps.
    limb: >-
      Le produit peut être utilisé au contact des mains, des poignets, des pieds et des chevilles. Cela ne
      vaut ni pour la tête ni pour le tronc.
    implant: Il est évalué pour une utilisation comme implant.
  both:
    apart:
      head-body: Gardez ses antennes à au moins {distance} de la tête et du tronc de toute personne.
      limb: Gardez ses antennes à au moins {distance} des mains, des poignets, des pieds et des chevilles.
    touching:
      head-body: Le produit peut être utilisé au contact de la tête et du tronc.
      limb: Le produit peut être utilisé au contact des mains, des poignets, des pieds et des chevilles.
  population:
    general: ""
    occupational: >-
      Le produit est réservé à un usage professionnel, par des personnes informées de leur exposition et en
      mesure de la maîtriser, et n’est pas destiné au grand public.
  radios_off: N’allumez pas {radios}.
  accessory: "Utilisez-le uniquement avec cet accessoire : {accessory}."
  tested: >-
    Il a été évalué par un essai ({reports}) : utilisez-le uniquement dans la configuration de l’essai, sans
    ajouter d’étui, de support ni d’autre accessoire qui n’en faisait pas partie.
  never_together: "Ces émetteurs ne doivent jamais émettre en même temps : {radios}."
  only_together: "Seuls ces émetteurs peuvent émettre en même temps : {groups}."
  spacing: Gardez ses antennes à au moins {distance} les unes des autres.
  antenna: "L’antenne de {radio} doit être de ce type : {values}."
  gain: Le gain d’antenne de {radio} ne doit pas dépasser {values}.
  loss: La liaison vers l’antenne de {radio} doit présenter une perte d’au moins {values}.
  duty_cycle: La part du temps où {radio} émet (son facteur d’utilisation) ne doit pas dépasser {values}.
  one_mode: N’utilisez {radio} que dans un seul mode à la fois.
  closing: >-
    N’augmentez pas sa puissance, ne modifiez pas ses antennes et ne l’associez pas à un autre émetteur.
