package link

var radio = Radio{TxPowerDBm: 10}
