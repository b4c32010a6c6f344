//! A proof of work, while far more mail is asked for than gets confirmed.

use crate::support::*;

const FEW: [(&str, &str); 3] = [
    ("LIMIT_UNCONFIRMED", "4/1h"),
    ("LIMIT_RESET_PER_IP", "100/1h"),
    ("LIMIT_SIGNUP_PER_IP", "100/1h"),
];

async fn ask(browser: &Browser, path: &str, email: &str) -> Reply {
    browser.post(path, &[("email", email)]).await
}

async fn flood(world: &World, path: &str) {
    for n in 0..4 {
        ask(&world.browser(), path, &format!("victim{n}@example.org"))
            .await
            .shows(200, "Check your email");
    }
    world.settled_mail().await;
}

/// Not by the crate's own solver, which takes minutes unoptimised.
fn solve(page: &Reply) -> String {
    let asked = serde_json::from_str::<Value>(&page.field("work")).unwrap()["parameters"].take();
    let text = |name: &str| asked[name].as_str().unwrap();
    let rounds = u32::try_from(asked["cost"].as_u64().unwrap()).unwrap().try_into().unwrap();
    let attempt = |counter: u32| {
        let (password, mut key) =
            (hex::decode(format!("{}{counter:08x}", text("nonce"))).unwrap(), [0; 32]);
        aws_lc_rs::pbkdf2::derive(
            aws_lc_rs::pbkdf2::PBKDF2_HMAC_SHA256,
            rounds,
            &hex::decode(text("salt")).unwrap(),
            &password,
            &mut key,
        );
        let key = hex::encode(key);
        key.starts_with(text("keyPrefix"))
            .then(|| json!({ "counter": counter, "derivedKey": key }).to_string())
    };
    (0..=u32::MAX).find_map(attempt).unwrap()
}

#[tokio::test]
async fn a_solution_buys_one_mail_for_one_browser_and_one_kind() {
    let world = World::with(&FEW).await;
    flood(&world, "/signup").await;
    flood(&world, "/forgot-password").await;
    let browser = world.browser();
    let page = ask(&browser, "/signup", ADA).await;
    let (work, solution) = (page.shows(429, "One moment").field("work"), solve(&page));
    let send = async |browser: &Browser, path, work: &str, solution: &str| {
        browser.post(path, &[("email", ADA), ("work", work), ("solution", solution)]).await
    };
    let easier = work.replace(r#""keyPrefix":"000""#, r#""keyPrefix":"""#);
    assert_ne!(easier, work);
    for refused in [
        send(&world.browser(), "/signup", &work, &solution).await,
        send(&browser, "/forgot-password", &work, &solution).await,
        send(&browser, "/signup", &easier, &solution).await,
        send(&browser, "/signup", &work, r#"{"counter":1,"derivedKey":"000"}"#).await,
    ] {
        refused.shows(429, "One moment");
    }
    assert!(world.settled_mail().await.is_empty());
    let answers = join_all((0..3).map(|_| send(&browser, "/signup", &work, &solution))).await;
    assert_eq!(answers.iter().filter(|answer| answer.status == 200).count(), 1);
    assert_eq!(world.settled_mail().await.len(), 1);

    world.wait(2 * HOUR);
    ask(&browser, "/signup", BOB).await.shows(200, "Check your email");
}

#[tokio::test]
async fn waiting_does_too_for_so_many_and_reveals_no_account() {
    let world = World::with(&FEW).await;
    world.add_user(ADA).await;
    flood(&world, "/forgot-password").await;
    let browser = world.browser();
    let for_a_user = ask(&browser, "/forgot-password", ADA).await;
    assert_eq!(for_a_user.text(), ask(&browser, "/forgot-password", BOB).await.text());
    ask(&browser, "/login/unlock", ADA).await.shows(429, "One moment");
    browser.press(&for_a_user, "Continue").await.shows(429, "One moment");
    let pages = join_all((0..4).map(|_| ask(&browser, "/forgot-password", BOB))).await;
    world.wait(61);
    browser.press(&for_a_user, "Continue").await.shows(200, "Check your email");
    world.mail.take(ADA, "Reset your").await;
    for page in &pages[..3] {
        browser.press(page, "Continue").await.shows(200, "Check your email");
    }
    browser.press(&pages[3], "Continue").await.shows(429, "Too many requests");
    ask(&browser, "/signup", BOB).await.shows(200, "Check your email");
}

#[tokio::test]
async fn a_busy_day_on_which_people_confirm_asks_nothing() {
    let world = World::with(&FEW).await;
    for n in 0..9 {
        let link = world.sign_up_link(&format!("user{n}@example.org")).await;
        if n % 3 == 0 {
            world.browser().set_up_account(&link).await;
        }
    }
}
