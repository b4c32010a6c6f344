//! Every way in against every state of an account.

use crate::support::*;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Outcome {
    In,
    AskedForCode,
    AskedForPasskey,
    AskedForTerms,
    SentMail,
    Refused,
}
use Outcome::*;

/// Every kind of provider has the outcomes of `provider`.
const WAYS: [&str; 9] = [
    "password", "provider", "passkey", "reset", "refresh", "device", "agent", "approval", "unlock",
];

/// Every account has a passkey, which a reset asks for, unless it claims an account that was never verified.
#[rustfmt::skip]
const TABLE: [(&str, [Outcome; 9]); 6] = [
    ("ordinary", [In, In, In, AskedForPasskey, In, In, In, In, In]),
    ("unverified", [SentMail, SentMail, SentMail, In, Refused, SentMail, SentMail, SentMail, SentMail]),
    ("owing-terms", [AskedForTerms, AskedForTerms, AskedForTerms, AskedForPasskey, In, AskedForTerms, AskedForTerms, AskedForTerms, AskedForTerms]),
    ("disabled", [Refused; 9]),
    ("locked", [Refused, In, In, AskedForPasskey, In, Refused, Refused, Refused, In]),
    ("second-factor", [AskedForCode, AskedForCode, In, AskedForCode, Refused, AskedForCode, AskedForCode, AskedForCode, AskedForCode]),
];

#[tokio::test]
async fn no_way_in_skips_a_check() {
    let (world, providers) = Providers::world(&[
        ("LIMIT_RESET_PER_IP", "99/1h"),
        ("LIMIT_SIGNIN_PER_IP", "999/1h"),
        ("DYNAMIC_CLIENTS", "on"),
        TERMS[0],
        TERMS[1],
    ])
    .await;
    world.admin("PATCH /clients/bank", json!({ "device_grant": true })).await.ok();
    world.add_resource(LEDGER).await;
    for (state, expected) in TABLE {
        for (way, expected) in WAYS.into_iter().zip(expected) {
            for way in if way == "provider" { PROVIDERS.to_vec() } else { vec![way] } {
                assert_eq!(
                    attempt(&world, &providers, state, way).await,
                    expected,
                    "{way} on a {state} account"
                );
            }
        }
    }
}

#[tokio::test]
async fn a_recovery_request_is_no_way_in_and_skips_no_check() {
    for (change, status) in
        [("name = 'A'", 200), ("disabled = TRUE", 400), ("email_verified = FALSE", 400)]
    {
        let world = World::new().await;
        let (browser, link) = Loser::of(&world, "authenticator").await.begin_to_ask(&world).await;
        world.database.execute(&format!("UPDATE users SET {change}")).await;
        assert_eq!(browser.fill(&link, "Start the wait", &[]).await.status, status, "{change}");
        assert!(!browser.is_signed_in().await);
    }
}

/// Nothing here is cleaned up either: the account appears behind the back of the pending code.
#[tokio::test]
async fn a_sign_up_code_is_no_way_into_an_account_in_any_state() {
    for change in [
        "name = 'A'",
        "disabled = TRUE",
        "email_verified = FALSE",
        "email_verified = FALSE, password_hash = NULL",
    ] {
        let world = World::new().await;
        let browser = world.browser();
        let page = browser.fill("/signup", "Continue", &[("email", ADA)]).await;
        let code = world.mail.take(ADA, "").await.code().unwrap();
        world.add_user(BOB).await;
        world.database.execute(&format!("UPDATE users SET email = '{ADA}', {change}")).await;
        browser.submit(&page, "Continue", &[("code", &code)]).await;
        let fields = [
            ("name", "Thief"),
            ("password", NEW_PASSWORD),
            ("password_confirmation", NEW_PASSWORD),
        ];
        assert_eq!(browser.post("/signup/finish", &fields).await.status, 400, "{change}");
        assert!(!browser.is_signed_in().await, "{change}");
        assert_eq!(world.browser().try_password(ADA, NEW_PASSWORD).await.status, 400, "{change}");
    }
}

/// The link shows a mailbox. As with a reset, that claims an account that nobody has ever verified.
#[tokio::test]
async fn an_organizations_invitation_is_no_way_into_an_account_that_has_had_an_owner() {
    for (was_verified, change, is_claimed) in [
        (true, "name = 'A'", false),
        (true, "disabled = TRUE", false),
        (true, "password_hash = NULL", false),
        (true, "email_verified = FALSE", false),
        (false, "email_verified = FALSE, disabled = TRUE", false),
        (false, "email_verified = FALSE", true),
    ] {
        let world = World::with(&[FIRMS]).await;
        let (link, browser) =
            (world.firm("acme").await.invite(&world, "acme", ADA, "member").await, world.browser());
        let (page, ada) = (browser.open(&link).await, world.add_user(ADA).await);
        if was_verified && change.starts_with("email_verified") {
            world.visit(ADA).await;
            world
                .admin(&format!("PATCH /users/{ada}"), json!({ "email_verified": false }))
                .await
                .ok();
        }
        world.database.execute(&format!("UPDATE users SET {change} WHERE id = '{ada}'")).await;
        browser
            .submit(&page, "Create account", &[("name", "Thief"), ("password", NEW_PASSWORD)])
            .await;
        let has_new_password = world.browser().try_password(ADA, NEW_PASSWORD).await.status == 200;
        let is_member = !world.roles("acme", &ada).await.is_null();
        assert_eq!(
            [browser.is_signed_in().await, has_new_password, is_member],
            [is_claimed; 3],
            "{change}"
        );
    }
}

async fn attempt(world: &World, providers: &Providers, state: &str, way: &str) -> Outcome {
    let email = format!("{state}.{way}@example.com");
    world.add_user(&email).await;
    let set = async |change| {
        world.database.execute(&format!("UPDATE users SET {change} WHERE email = '{email}'")).await
    };
    set(TERMS_ACCEPTED).await;
    let (owner, tokens) = world.visit(&email).await;
    world.prove(&owner).await;
    let at_provider = json!({ "sub": u64::from_str_radix(&random_name(), 16).unwrap().to_string(), "email": BOB });
    if PROVIDERS.contains(&way) {
        providers.link(world, &owner, way, at_provider.clone()).await.shows(200, "account linked");
    }
    let passkey = Passkey::added_in(world, &owner).await;
    let browser = world.browser();
    let page = browser.open(&world.app.authorize(&[])).await;
    browser.fill(&page.link("Forgot"), "Send the link", &[("email", &email)]).await;
    let reset = world.mail.take(&email, "Reset your").await.link();
    if way == "unlock" {
        browser.post("/login/unlock", &[("email", &email)]).await;
        browser.fill(&world.mail.take(&email, "Unlock").await.link(), "Continue", &[]).await;
    }

    // Straight in the database, so that nothing is cleaned up and only the checks can refuse.
    match state {
        "unverified" => set("email_verified = FALSE").await,
        "owing-terms" => set("accepted_terms = NULL").await,
        "disabled" => set("disabled = TRUE").await,
        "locked" => drop(
            join_all(
                (0..5)
                    .map(async |_| world.browser().try_password(&email, "a wrong password").await),
            )
            .await,
        ),
        "second-factor" => drop(Totp::added_in(world, &owner).await),
        _ => {}
    }
    // Consent is posted whether or not it is due.
    let allow = async |page: Reply| {
        let reply = browser.enter(&page, &email, PASSWORD).await;
        let consent = [("attempt", &*page.field("attempt")), ("choice", "consent")];
        let answer = browser.post("/login/choice", &consent).await;
        if reply.text().contains("use your account?") || answer.has_code() { answer } else { reply }
    };
    let mut device_is_in = false;
    let reply = match way {
        "device" => {
            let (code, link) = world.app.ask_as_device("openid").await;
            let reply = allow(browser.enter_device_code(&link).await).await;
            device_is_in = world.app.poll(&code).await.status == 200;
            reply
        }
        "agent" => allow(browser.open(&world.register(json!({})).await.authorize(&[])).await).await,
        "approval" => {
            let page = browser.open(&world.app.ask_to_approve(&[]).await).await;
            let page = browser.enter(&page, &email, PASSWORD).await;
            if page.text().contains("Send money") {
                passkey.approve(&browser, &page).await
            } else {
                page
            }
        }
        "password" | "unlock" => browser.enter(&page, &email, PASSWORD).await,
        _ if PROVIDERS.contains(&way) => providers.sign_in(world, &browser, way, at_provider).await,
        "passkey" => passkey.sign_in(&browser, &page).await,
        "reset" => browser.skip_offer(browser.choose_password(&reset, NEW_PASSWORD).await).await,
        _ => {
            return if world.app.refresh(&tokens.refresh).await.status == 200 {
                In
            } else {
                Refused
            };
        }
    };
    // The terms stand between a session and an app.
    let owes_terms = reply.text().contains("Accept the terms");
    assert_eq!(browser.is_signed_in().await, reply.has_code() || device_is_in || owes_terms);
    match reply.status {
        200 if device_is_in => In,
        303 if reply.has_code() => In,
        200 if owes_terms => AskedForTerms,
        200 if reply.text().contains("Enter your code") => AskedForCode,
        200 if reply.text().contains("Use your passkey") => AskedForPasskey,
        200 if reply.text().contains("Check your email") => SentMail,
        400..500 => Refused,
        _ => panic!("{way} on a {state} account: {reply:?}"),
    }
}
