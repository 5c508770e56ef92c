package compiled

import (
	"time"

	"github.com/avviso/avviso/bench/internal/race"
	"github.com/avviso/avviso/bench/internal/workload"
	"github.com/avviso/avviso/generated/etfplus"
	"github.com/avviso/avviso/rule"
)

var (
	roles = [...]etfplus.Role{
		workload.Specialist:        etfplus.RoleSpecialist,
		workload.LiquidityProvider: etfplus.RoleAdvancedLiquidityProvider,
		workload.MarketMaker:       etfplus.RoleMifid2MarketMaker,
	}
	bands = [...]etfplus.Band{etfplus.BandL1, etfplus.BandL2, etfplus.BandL3}
)

type quote struct {
	at time.Time
	workload.Mandate
	bid, ask                 rule.Number
	bidQuantity, askQuantity int64
}

func checkQuote(q *quote) verdict {
	v, err := etfplus.AsOf(q.at)
	if err != nil {
		return verdict{}
	}
	result, err := v.CheckQuote(etfplus.CheckQuoteInput{
		Mandate:           etfplus.Mandate{Role: roles[q.Role], Band: bands[q.Band], StressReliefRequested: q.ReliefRequested},
		Stressed:          q.Stressed,
		VolatilityAuction: q.InAuction,
		Bid:               q.bid,
		BidQuantity:       rule.Int(q.bidQuantity),
		Ask:               q.ask,
		AskQuantity:       rule.Int(q.askQuantity),
	})
	return verdict{result.OK(), err == nil}
}

// Quotes returns avviso's entrant for check_quote.
func Quotes(cases []workload.Quote) []race.Entrant {
	convert := func(q workload.Quote) quote {
		return quote{q.At, q.Mandate, number(q.Bid), number(q.Ask), q.BidQuantity, q.AskQuantity}
	}
	return []race.Entrant{race.New(FromNumbers, cases, convert, checkQuote, right)}
}
