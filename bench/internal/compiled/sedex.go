package compiled

import (
	"time"

	"github.com/shopspring/decimal"

	"github.com/avviso/avviso/bench/internal/race"
	"github.com/avviso/avviso/bench/internal/workload"
	"github.com/avviso/avviso/generated/sedex"
	"github.com/avviso/avviso/rule"
)

type order[Price any] struct {
	at                       time.Time
	reference, static, price Price
}

func toOrder[Price any](convert func(workload.Units) Price) func(workload.Order) order[Price] {
	return func(o workload.Order) order[Price] {
		return order[Price]{o.At, convert(o.Reference), convert(o.Static), convert(o.Price)}
	}
}

func checkOrder(o *order[rule.Number]) verdict {
	v, err := sedex.AsOf(o.at)
	if err != nil {
		return verdict{}
	}
	result, err := v.CheckOrder(sedex.CheckOrderInput{
		Instrument:  sedex.Instrument{ReferencePrice: o.reference, Currency: "EUR"},
		StaticPrice: o.static,
		Price:       o.price,
	})
	return verdict{result.OK(), err == nil}
}

func checkDecimalOrder(o *order[decimal.Decimal]) verdict {
	v, err := sedex.AsOf(o.at)
	if err != nil {
		return verdict{}
	}
	result, err := v.CheckOrder(sedex.CheckOrderInput{
		Instrument:  sedex.Instrument{ReferencePrice: rule.FromDecimal(o.reference), Currency: "EUR"},
		StaticPrice: rule.FromDecimal(o.static),
		Price:       rule.FromDecimal(o.price),
	})
	return verdict{result.OK(), err == nil}
}

// Orders returns avviso's entrants for check_order.
func Orders(cases []workload.Order) []race.Entrant {
	return []race.Entrant{
		race.New(FromNumbers, cases, toOrder(number), checkOrder, right),
		race.New(FromDecimals, cases, toOrder(workload.Units.Decimal), checkDecimalOrder, right),
		race.New(FromMixed, cases, toOrder(workload.Units.Trimmed), checkDecimalOrder, right),
	}
}

type trade struct {
	at                                time.Time
	reference, static, dynamic, price rule.Number
}

func checkTrade(t *trade) verdict {
	v, err := sedex.AsOf(t.at)
	if err != nil {
		return verdict{}
	}
	result, err := v.CheckTrade(sedex.CheckTradeInput{
		Instrument:   sedex.Instrument{ReferencePrice: t.reference, Currency: "EUR"},
		StaticPrice:  t.static,
		DynamicPrice: t.dynamic,
		Price:        t.price,
	})
	return verdict{result.OK(), err == nil}
}

// Trades returns avviso's entrant for check_trade.
func Trades(cases []workload.Trade) []race.Entrant {
	convert := func(t workload.Trade) trade {
		return trade{t.At, number(t.Reference), number(t.Static), number(t.Dynamic), number(t.Price)}
	}
	return []race.Entrant{race.New(FromNumbers, cases, convert, checkTrade, right)}
}
