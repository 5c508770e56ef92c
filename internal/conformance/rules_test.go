package conformance

import (
	"encoding/json"
	"time"

	"github.com/avviso/avviso/generated/etfplus"
	"github.com/avviso/avviso/generated/eurotlx"
	"github.com/avviso/avviso/generated/extramot"
	"github.com/avviso/avviso/generated/idem"
	"github.com/avviso/avviso/generated/sedex"
)

// A generatedRule is a method of a generated package, with its types hidden.
type generatedRule struct {
	// answer takes a row through encoding/json and the rule, to a result row.
	answer func(at time.Time, row []byte) ([]byte, error)
	// prepare decodes a row, and returns a call of AsOf and the rule alone.
	prepare func(at time.Time, row []byte) (func() error, error)
	// lists says that the rule takes a list, and so may allocate.
	lists bool
}

func bind[Version, Input, Result any](asOf func(time.Time) (Version, error), run func(Version, Input) (Result, error)) generatedRule {
	call := func(at time.Time, input Input) (result Result, err error) {
		version, err := asOf(at)
		if err != nil {
			return result, err
		}
		return run(version, input)
	}
	return generatedRule{
		answer: func(at time.Time, row []byte) ([]byte, error) {
			var input Input
			if err := json.Unmarshal(row, &input); err != nil {
				return nil, err
			}
			result, err := call(at, input)
			if err != nil {
				return nil, err
			}
			return json.Marshal(result)
		},
		prepare: func(at time.Time, row []byte) (func() error, error) {
			var input Input
			err := json.Unmarshal(row, &input)
			return func() error {
				_, err := call(at, input)
				return err
			}, err
		},
	}
}

func withLists(r generatedRule) generatedRule {
	r.lists = true
	return r
}

var generatedRules = map[string]generatedRule{
	"etfplus.check_listing":           bind(etfplus.AsOf, (*etfplus.Version).CheckListing),
	"etfplus.check_quote":             bind(etfplus.AsOf, (*etfplus.Version).CheckQuote),
	"etfplus.obligation":              bind(etfplus.AsOf, (*etfplus.Version).Obligation),
	"eurotlx.extraordinary_procedure": withLists(bind(eurotlx.AsOf, (*eurotlx.Version).ExtraordinaryProcedure)),
	"eurotlx.ordinary_procedure":      bind(eurotlx.AsOf, (*eurotlx.Version).OrdinaryProcedure),
	"eurotlx.reference_price":         withLists(bind(eurotlx.AsOf, (*eurotlx.Version).ReferencePrice)),
	"extramot.allocate_icebergs":      withLists(bind(extramot.AsOf, (*extramot.Version).AllocateIcebergs)),
	"extramot.check_iceberg":          bind(extramot.AsOf, (*extramot.Version).CheckIceberg),
	"extramot.check_negotiated":       withLists(bind(extramot.AsOf, (*extramot.Version).CheckNegotiated)),
	"extramot.check_rfq_action":       bind(extramot.AsOf, (*extramot.Version).CheckRfqAction),
	"extramot.match_rfq":              withLists(bind(extramot.AsOf, (*extramot.Version).MatchRfq)),
	"extramot.rfq_on_suspension":      bind(extramot.AsOf, (*extramot.Version).RfqOnSuspension),
	"idem.allocate_cpi":               withLists(bind(idem.AsOf, (*idem.Version).AllocateCpi)),
	"idem.check_cpi":                  bind(idem.AsOf, (*idem.Version).CheckCpi),
	"idem.check_order_type":           withLists(bind(idem.AsOf, (*idem.Version).CheckOrderType)),
	"idem.cpi_period":                 bind(idem.AsOf, (*idem.Version).CpiPeriod),
	"sedex.check_order":               bind(sedex.AsOf, (*sedex.Version).CheckOrder),
	"sedex.check_trade":               bind(sedex.AsOf, (*sedex.Version).CheckTrade),
	"sedex.limits":                    bind(sedex.AsOf, (*sedex.Version).Limits),
}
