package lexicon

// Frames is the part of ordinary text that is repeated most, such as what stands around every message and tool.
const Frames = `"}]}, {"role": "user", "parts": [{"type": "text", "content": ""}]}, {"role": "assistant", "parts": [{"type": "tool_call", "id": "", "name":
{\"description\": \"\", \"parameters\": {\"properties\": {\"type\": \"string\"}}} {"output": "\u306e\u3044\u3059\u043e\u0430 のでします
`

// Ordinary is text of the kinds that agents send, with no finding in it. The kernel arranges its filter so
// that it has few candidates here. What is often sent and often a false candidate belongs in it.
const Ordinary = `[{"role": "user", "parts": [{"type": "text", "content": "Please update the reservation for the other passengers."}]},
{"role": "assistant", "parts": [{"type": "tool_call", "id": "call_1", "name": "get_user_details", "arguments": {"date": "2026-03-14"}}]},
{"role": "tool", "parts": [{"type": "tool_call_response", "response": "{\"status\": \"delivered\", \"price\": 120, \"number\": 4}"}]},
{"description": "The number of results to return", "parameters": {"properties": {"data": {"default": 0}}, "required": ["location"]}}
{"function": "search", "items": [], "options": {"size": 1, "color": "red", "available": true}, "message": "ok", "output": "", "index": 0}
That is what they have said about this and the rest: there are some things which would be different with more information, because
people should know how each one works, when it was created, where it comes from and whether their request has been changed or cancelled.
For example, the following steps will help you to determine the total amount and calculate the percentage, then generate a list of
important questions between students in order to increase the current rate. Could you provide your address so that I can check these
details? Certainly! Here is a statement of the service and its customers, with several methods, values, documents, events and interests.
Select the second section, insert the present state, represent the entire process, and set the first letter after the last sentence.
- **Departure:** 08:00, **Seats:** 3, economy class, payment, refund, product, exchange, business, insurance, baggage, flight, confirm.
+------------+----------+--------+ ------------------------------ ============================== ----- ------ -- - -
| NAME       | STATUS   | AGE    | drwxr-xr-x  2 root root  4096 -rw-r--r--  1 root root  total 0 /usr/local/lib/python/site-packages
2026-03-14T08:15:42.000000Z level=info msg="request completed" server=web version=1.0.0 seq=1 time=0.04 port: 80 namespace: default
apiVersion: v1\nkind: Deployment\nmetadata:\n  labels:\n    app: cluster\nspec:\n  containers:\n  - image: instance\n    resources:
interface Ethernet is up, packets input, errors, bytes, address 00:00:00 0x00000000 000000 active running enabled unknown connection
func (s *Server) handle(ctx context.Context) error { if err != nil { return err } } def __init__(self): import const string print(
\u3054\u6ce8\u6587\u306e\u5546\u54c1\u306f\u660e\u65e5\u3067\u3059\u3002\u8bf7\u786e\u8ba4\uff0c\u0437\u0430\u043a\u0430\u0437 \u043e\u043b\u044c
ご注文の商品は明日までにお届けします。これは、そのためのデータです。请确认一下，我们有多少个（是）？ сколько всего было, около половины стоит
การสั่งซื้อของคุณจะถึงในวันพรุ่งนี้ และไม่มีค่าใช้จ่ายเพิ่ม आपका ऑर्डर कल पहुँचेगा और कोई शुल्क नहीं है سيصل طلبك غدا من دون رسوم 주문하신 상품은 내일 도착합니다 #### Summary
`
