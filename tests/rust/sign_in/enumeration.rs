//! Nothing reveals whether an account exists. The benchmark covers time.

use crate::support::*;

/// All that a caller can see, without what differs on every request or repeats what they typed.
fn observable(reply: &Reply, email: &str) -> String {
    let varies = ["date", "x-request-id", "retry-after"];
    let headers: Vec<_> = reply
        .headers
        .iter()
        .map(|(name, value)| (name, (!varies.contains(&name.as_str())).then_some(value)))
        .collect();
    format!(
        "{} {headers:?} {}",
        reply.status,
        reply.body.replace(email, "EMAIL").replace(&email.replace('@', "%40"), "EMAIL")
    )
}

#[tokio::test]
async fn every_kind_of_account_answers_like_no_account() {
    let world =
        World::with(&[("LIMIT_RESET_PER_IP", "99/1h"), ("LIMIT_SIGNUP_PER_IP", "99/1h")]).await;
    let emails = ["unknown", "regular", "blocked", "no-pass", "unverif"]
        .map(|name| format!("{name}@example.com"));
    world.add_user(&emails[1]).await;
    world.order(&format!("POST /users/{}/disable", world.add_user(&emails[2]).await)).await;
    world.admin("POST /users", json!({ "email": emails[3] })).await.ok();
    world
        .admin(
            "POST /users",
            json!({ "email": emails[4], "password": PASSWORD, "email_verified": false }),
        )
        .await
        .ok();

    let browser = world.browser();
    // Enough rounds to pass the lock and the limits by address.
    for (page, rounds) in [("/login", 7), ("/signup", 4), ("/forgot-password", 4)] {
        for _ in 0..rounds {
            let mut seen = Vec::new();
            for email in &emails {
                let password =
                    if email.starts_with("blocked") { PASSWORD } else { "a wrong password" };
                seen.push(observable(
                    &browser.post(page, &[("email", email), ("password", password)]).await,
                    email,
                ));
            }
            seen.iter().for_each(|one| assert_eq!(*one, seen[0], "{page}"));
        }
    }
}

#[tokio::test]
async fn asking_to_move_to_a_taken_address_reveals_nothing() {
    let world = World::new().await;
    let (_, browser, _) = world.proven_ada().await;
    world.add_user(BOB).await;
    let ask = async |email| {
        observable(
            &browser.fill("/account/email", "Send the link", &[("email", email)]).await,
            email,
        )
    };
    assert_eq!(ask(BOB).await, ask("new@example.com").await);
    assert!(!world.mail.take(BOB, "already has an account").await.text.contains("token="));
}
