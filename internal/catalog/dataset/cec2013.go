package dataset

import "fmt"

// CEC2013 is described here, and not beside its entry in the catalog, because the public package
// suites/cec2013 checks the files too.
var CEC2013 = &Set{
	Name:    "cec2013",
	Title:   "CEC-2013",
	Shared:  []string{"shift_data.txt"},
	Dims:    []int{2, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100},
	FilesOf: func(dim int) []string { return []string{fmt.Sprintf("M_D%d.txt", dim)} },
	Kind:    "matrices",
	Digests: map[string]string{
		"shift_data.txt": "1d3d78485c0366652cce58ee1d5399913a24d341db2bb1e18c462e7c5ac55bcb",
		"M_D2.txt":       "1dbdf237f0ea3b74f2e324de26fc571d71cc7adac5de46a43fdd1299ae9120f6",
		"M_D5.txt":       "f266e95e94c4a54c9ef7f4d2a26808f7eddd8385249fe618926f27879a051cd9",
		"M_D10.txt":      "93b1984d21228ffa57d10a2d53b53dd3c797b45c5bed363eda0e8e52b531e402",
		"M_D20.txt":      "7eefbd03438e3732d7f86af0ba9a15dc6560123e20d26bf792d4b522da07aeaa",
		"M_D30.txt":      "20087e39a660be787f8ecbc6631323e01f5c86b7752ffdacee0b0de4db56cdce",
		"M_D40.txt":      "0c40c7635b8cc705a990cda79df2ed0aebedd96425ee186197b5545f7c6632e1",
		"M_D50.txt":      "a2c764f9696b2200c00cc7caae54fea9a499f586efd79395a6f2339ce3a307ef",
		"M_D60.txt":      "1aa799600b5825708d08483acef1bc7dc6f23d05f95eed70481ba482474e4d07",
		"M_D70.txt":      "52dc6548573b937a7ab2e49bb74a7f4c8620cbdb18bbdbd93b11c203cf45a4bc",
		"M_D80.txt":      "0ed0fad403058043ec85bc6c1164479794331c7848cb6c85dcd2beaccb1bb370",
		"M_D90.txt":      "1d4db8ac4f8dc038f484100acb6c232928e4f60ae9aa749367b6d14f69c2cca2",
		"M_D100.txt":     "799204e9c499b48744ef469cf75d9e9dd00d4fcd5b929af57ce3c7d2b7d56006",
	},
	// At a fixed commit of the organisers' repository.
	Archive: Archive{
		URL: "https://github.com/P-N-Suganthan/CEC2013/raw/" +
			"d087389fded052af4f127b23efaeb13120b7ea15/cec13-c-code.zip",
		SHA256: "b69e44417fb4107223cf62fe51e2aa3394925a2a7c5ed263b83928679a73c409",
	},
	HasStandIn: true,
	Default:    true,
}
