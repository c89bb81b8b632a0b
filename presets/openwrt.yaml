title: Wi-Fi on OpenWrt
source: openwrt/openwrt, package/network/config/wifi-scripts/files/lib/netifd/wireless/mac80211.sh
confirmed: true
not_confirmed: The newer scripts that are written in ucode.
unit: dBm
read:
  # A device without it transmits at the most that it may, so there is no default.
  - uci: wifi-device.txpower
  - {uci: [wifi-iface.vif_txpower, wifi-iface.txpower], role: raises}
starter:
  radio: wifi
  files: [wireless, "wireless.*", "wireless[-_]*", "*[-_.]wireless"]
  sign: ^[ \t]*config[ \t]+['"]?wifi-device
  caution: The strongest wifi-device counts. Declare a radio for each band that transmits at the same time.
