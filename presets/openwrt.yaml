title: Wi-Fi on OpenWrt
source: >-
  openwrt/openwrt, package/network/config/wifi-scripts/files*/lib/netifd/wireless/mac80211.sh and
  package/base-files/files/etc/init.d/boot; iw's phy.c
confirmed: true
not_confirmed: That the ucode script gets `txpower '0'` as a number, which it takes as automatic.
technology: wifi
unit: dBm
read:
  # A device without it transmits at the most that it may, so there is no default.
  - {uci: wifi-device.txpower, automatic: 0}
  - {uci: [wifi-iface.vif_txpower, wifi-iface.txpower], role: raises}
  # `uci set`, also as a line of `uci batch`.
  - script: \bset[ \t]+["']?wireless\.[^\s=]+\.(?:vif_)?txpower["']?=["']?([^\s"';]*)
    with: txpower
    role: raises
    automatic: 0
  - script: \biw[ \t][^\n;|&]*\btxpower[ \t]+(?:fixed|limit)[ \t]+["']?([^\s"';]+)
    with: txpower
    role: raises
    scale: 0.01
  # The last two leave no number, so they cannot be computed.
  - script:
      - \biwconfig[ \t][^\n;|&]*\btxpower[ \t]+["']?([^\s"';]+)
      - \biw[ \t][^\n;|&]*\btxpower[ \t]+(auto)\b
      - \b(del(?:ete)?)[ \t]+["']?wireless\.[^\s=]+\.txpower\b
    with: txpower
    role: raises
starter:
  radio: wifi
  files: [wireless, "wireless.*", "wireless[-_]*", "*[-_.]wireless"]
  sign: {with: wifi-device, regex: '^[ \t]*config[ \t]+[''"]?wifi-device'}
  caution: The strongest wifi-device counts. Declare a radio for each band that transmits at the same time.
