//! What a client may ask a user to approve, and how the page shows it.

use crate::support::*;

const INVALID: &str = "invalid_authorization_details";

async fn push(app: &App, details: &str) -> Reply {
    app.call("par", &app.parameters(&[("authorization_details", details)])).await
}

fn with(changes: Value) -> String {
    json!([merge(json!({ "type": "approval", "action": "Send money", "fields": [] }), &changes)])
        .to_string()
}

fn fields(count: usize, label: &str, value: &str) -> String {
    with(json!({ "fields": vec![json!({ "label": label, "value": value }); count] }))
}

#[tokio::test]
async fn another_type_member_or_shape_and_too_much_text_are_refused() {
    let world = World::new().await;
    let one = json!({ "type": "approval", "action": "a" });
    for good in [json!([one]).to_string(), fields(10, &"l".repeat(50), &"v".repeat(300))] {
        assert_eq!(push(&world.app, &good).await.status, 201);
    }
    for bad in [
        "not JSON".to_owned(),
        "[]".to_owned(),
        one.to_string(),
        json!([one, one]).to_string(),
        json!([["approval", "a", []]]).to_string(),
        r#"[{"type":"approval","action":"a","action":"b"}]"#.to_owned(),
        with(json!({ "type": "payment_initiation" })),
        with(json!({ "type": null })),
        with(json!({ "locations": [LEDGER] })),
        with(json!({ "action": " " })),
        with(json!({ "action": "a".repeat(101) })),
        with(json!({ "fields": [["Amount", "1"]] })),
        with(json!({ "fields": [{ "label": "Amount", "value": 12 }] })),
        with(json!({ "fields": [{ "label": "Amount", "value": "1", "hidden": true }] })),
        fields(11, "l", "v"),
        fields(1, "", "v"),
        fields(1, "\u{200f} ", "v"),
        fields(1, "two\nlines", "v"),
        with(json!({ "action": "two\rlines" })),
        fields(1, &"l".repeat(51), "v"),
        fields(1, "l", &"v".repeat(301)),
        fields(5, "l", &"円".repeat(300)),
    ] {
        push(&world.app, &bad).await.is_refused(400, INVALID);
    }
}

#[tokio::test]
async fn characters_that_could_disguise_an_amount_are_refused_and_every_script_is_taken() {
    let world = World::new().await;
    let direction = "\u{202a}\u{202b}\u{202c}\u{202d}\u{202e}\u{2066}\u{2067}\u{2068}\u{2069}";
    let control = "\0\u{8}\u{b}\u{c}\u{1b}\u{7f}\u{85}\u{2028}\u{2029}\u{206e}\u{fffa}";
    let invisible = "\u{34f}\u{2800}\u{3164}\u{e0001}\u{e0031}";
    let piles = ["\u{336}", "\u{2003}", "\u{2003}\u{200d}", "\u{2003} ", "\u{336}\u{200b}"];
    let piles = piles.map(|one| one.repeat(5)).into_iter().chain(["🏴\u{e0031}\u{e007f}".into()]);
    for trick in [direction, control, invisible].concat().chars().map(String::from).chain(piles) {
        let text = format!("€1{trick}00");
        for details in
            [fields(1, "l", &text), fields(1, &text, "v"), with(json!({ "action": text }))]
        {
            assert_eq!(
                push(&world.app, &details).await.error(),
                (400, INVALID.into()),
                "{trick:?}"
            );
        }
    }
    for text in
        ["1\u{202f}200,00\u{a0}€", "דוד לוי", "می\u{200c}خواهم", "Nguyễn", "क्ष्मीं", "❤️ 👩‍👧", "山田"]
    {
        assert_eq!(push(&world.app, &fields(1, "To", text)).await.status, 201, "{text}");
    }
}

#[tokio::test]
async fn details_count_only_when_a_registered_confidential_client_pushes_them() {
    let world = World::with(&[("DYNAMIC_CLIENTS", "on")]).await;
    let ((_, browser, tokens), details) = (world.ada().await, payment("€12.00"));
    let (app, given) = (&world.app, [("authorization_details", details.as_str())]);
    let beside = |address: String| format!("{address}&{}", encode(&given));
    let other = payment("€1.00");
    for address in [
        app.authorize(&given),
        beside(app.push(&[]).await),
        beside(app.push(&[("authorization_details", &other)]).await),
        world.add_client("strict", json!({ "require_par": true })).await.authorize(&given),
    ] {
        assert_eq!(browser.open(&address).await.returned_error(), INVALID);
    }
    assert_eq!(browser.open(&beside(app.push(&given).await)).await.status, 200);

    world.admin("PATCH /clients/bank", json!({ "device_grant": true })).await.ok();
    app.call("device", &given).await.is_refused(400, INVALID);
    app.call("token", &overlay(&refreshing(&tokens.refresh), &given))
        .await
        .is_refused(400, INVALID);
    world.add_resource(LEDGER).await;
    for stranger in [
        world.add_client("spa", json!({ "public": true })).await,
        world.register(json!({ "token_endpoint_auth_method": null })).await,
    ] {
        push(&stranger, &details).await.is_refused(400, INVALID);
    }
}

#[tokio::test]
async fn the_page_shows_the_app_the_action_and_each_field_as_text() {
    let world = World::new().await;
    let (_, browser, _) = world.approver().await;
    let page = browser.open(&world.app.ask_to_approve(&[]).await).await;
    page.shows(200, "Example Bank asks you to approve this, as ada@example.com");
    assert_eq!(
        page.texts("h1 bdi, dt bdi, dd bdi"),
        ["Send money", "Amount", "€12.00", "To", "<b>Bob</b>"]
    );
    let metadata = world.front.get("/.well-known/openid-configuration").await.ok();
    assert_eq!(metadata["authorization_details_types_supported"], json!(["approval"]));
}

#[tokio::test]
async fn a_memo_and_a_formatted_amount_are_taken_and_shown_by_their_visible_characters() {
    let world = World::new().await;
    let (_, browser, _) = world.approver().await;
    let scotland = "🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}";
    let cases: [(&str, &[&str]); 9] = [
        ("", &[]),
        (" \r\n", &[]),
        ("Rent\r\nMarch\rApril\n", &["Rent", "March", "April"]),
        (&format!("Rent{}000", "\n ".repeat(100)), &["Rent", "", "000"]),
        ("\u{200f}\u{200e}-1,234.50\u{a0}\u{200f}₪", &["-1,234.50\u{a0}₪"]),
        ("\u{200f}1\u{200f} \u{61c}250", &["1 250"]),
        ("\u{feff}Über\u{ad}wei\u{2060}sung\u{200b}", &["Überweisung"]),
        ("葛\u{e0100}城", &["葛\u{e0100}城"]),
        (scotland, &[scotland]),
    ];
    for (sent, lines) in cases {
        let details = fields(1, "Memo", sent);
        let address = world.app.ask_to_approve(&[("authorization_details", &details)]).await;
        let page = browser.open(&address).await;
        assert_eq!(page.texts("dt"), ["Memo"], "{sent:?}");
        let words = |text: &str| Vec::from_iter(text.split_whitespace()).join(" ");
        assert_eq!(page.texts("dd > bdi"), Vec::from_iter(lines.iter().map(|line| words(line))));
    }
    assert_eq!(push(&world.app, &fields(1, "Memo", "Rent\t     March")).await.status, 201);
}

#[tokio::test]
async fn beside_a_right_to_left_letter_each_number_keeps_its_order() {
    let world = World::new().await;
    let ((_, browser, _), text) =
        (world.approver().await, "David דוד 12 3456-7890, 1 250 د.إ ١ ٢٥٠ Ⅷ ב-7 ש -8، 9:05 ص");
    let details = fields(1, "To", text);
    let page =
        browser.open(&world.app.ask_to_approve(&[("authorization_details", &details)]).await).await;
    assert_eq!(page.texts("dd"), [text]);
    assert_eq!(
        page.texts("dd bdo[dir=ltr]"),
        ["12 3456-7890, 1 250", "١ ٢٥٠ Ⅷ", "7", "-8", "9:05"]
    );
}
