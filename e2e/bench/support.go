package bench

import (
	"fmt"
	"strings"
)

// customer is invented.
type customer struct{ first, last, id, born, street, zip string }

func (w writer) customer() customer {
	c := customer{
		first:  w.pick("Ines", "Omar", "Nina", "Tomas", "Priya", "Kenji", "Grace", "Mateo", "Leila", "Anders"),
		last:   w.pick("Val", "Oster", "Bran", "Kel", "Mar", "Tor", "Lind", "Has") + w.pick("drow", "wick", "holm", "ano", "sen", "ley", "ova"),
		born:   w.date(1950, 50),
		street: w.digits(3) + " " + w.pick("Mill", "Cedar", "Harbour", "Quarry") + " " + w.pick("Road", "Street", "Avenue", "Lane"),
		zip:    w.digits(5),
	}
	c.id = strings.ToLower(c.first+"_"+c.last) + "_" + w.digits(4)
	return c
}

// supportConversation is about 10 KB of an agent that looks up a customer and their orders. The tools' results are JSON in JSON.
func (w writer) supportConversation() string {
	c := w.customer()
	turns := []string{
		textTurn("user", "Hello! "+w.sentence()),
		textTurn("assistant", "I can help with that. Could you give me your user ID, or your name and zip code?"),
		textTurn("user", w.pick("Sure, my user ID is "+c.id+".", "My name is "+c.first+" "+c.last+" and my zip code is "+c.zip+".")),
	}
	lookUp := func(tool, id, result string) {
		call := "call_" + w.alnum(24)
		turns = append(turns,
			fmt.Sprintf(`{"role": "assistant", "parts": [{"type": "tool_call", "id": %q, "name": %q, "arguments": {"id": %q}}]}`, call, tool, id),
			fmt.Sprintf(`{"role": "tool", "parts": [{"type": "tool_call_response", "id": %q, "response": %s}]}`, call, quoted(result)))
	}
	lookUp("get_customer_details", c.id, w.customerRecord(c))
	for range 2 + w.IntN(5) {
		order := "#R" + w.digits(7)
		lookUp("get_order_details", order, w.orderRecord(c, order))
		turns = append(turns,
			textTurn("assistant", fmt.Sprintf("Thank you, %s. Here is order %s:\n\n- **Placed:** %s\n- **Total:** $%s.%s\n- **Payment:** Visa ending in %s\n\n%s",
				c.first, order, w.date(2026, 1), w.digits(3), w.digits(2), w.digits(4), repeat(w.sentence, 200))),
			textTurn("user", w.sentence()))
	}
	return "[" + strings.Join(turns, ", ") + "]"
}

func (c customer) address() string {
	return fmt.Sprintf(`{"address1": %q, "address2": "Suite %s", "city": "Denver", "state": "CO", "country": "USA", "zip": %q}`, c.street, c.zip[2:], c.zip)
}

func (w writer) list(count int, item func() string) string {
	items := make([]string, count)
	for i := range items {
		items[i] = item()
	}
	return strings.Join(items, ", ")
}

func (w writer) paymentID() string { return w.pick("credit_card_", "store_credit_") + w.digits(7) }

func (w writer) customerRecord(c customer) string {
	payments := w.list(1+w.IntN(3), func() string {
		id := w.paymentID()
		return fmt.Sprintf(`%q: {"brand": "visa", "last_four": %q, "id": %q}`, id, w.digits(4), id)
	})
	household := w.list(w.IntN(3), func() string {
		other := w.customer()
		return fmt.Sprintf(`{"first_name": %q, "last_name": %q, "dob": %q}`, other.first, other.last, other.born)
	})
	return fmt.Sprintf(`{"name": {"first_name": %q, "last_name": %q}, "address": %s, "email": "%s@mailbox.example", "dob": %q, "payment_methods": {%s}, "household": [%s]}`,
		c.first, c.last, c.address(), c.id, c.born, payments, household)
}

func (w writer) orderRecord(c customer, order string) string {
	items := w.list(1+w.IntN(3), func() string {
		return fmt.Sprintf(`{"name": %q, "item_id": %q, "price": %s.%s, "options": {"color": %q, "size": %q, "material": "steel"}}`,
			w.pick("Tea Kettle", "Desk Lamp", "Garden Hose", "Wall Clock"), w.digits(10), w.digits(3), w.digits(2), w.pick("red", "black"), w.pick("S", "M", "L"))
	})
	return fmt.Sprintf(`{"order_id": %q, "user_id": %q, "address": %s, "items": [%s], "status": %q, "created_at": "%sT%s", "payments": [{"amount": %s, "payment_id": %q}]}`,
		order, c.id, c.address(), items, w.pick("pending", "delivered"), w.date(2026, 1), w.clock(), w.digits(3), w.paymentID())
}
