//! An account that an administrator marks unverified still has its owner.

use crate::support::*;

/// With a password, a passkey and the authenticator.
async fn marked_unverified(world: &World, email: &str) -> (String, Totp) {
    let id = world.add_user(email).await;
    let (owner, _) = world.visit(email).await;
    let (totp, _) = (Totp::added_in(world, &owner).await, Passkey::added_in(world, &owner).await);
    world.admin(&format!("PATCH /users/{id}"), json!({ "email_verified": false })).await.ok();
    (id, totp)
}

#[tokio::test]
async fn the_mailbox_of_an_account_marked_unverified_drops_no_factor() {
    let (world, google) = Google::world(&[]).await;
    for way in ["reset", "sign-up", "invitation", "google"] {
        let (email, thief) = (format!("{way}@gmail.com"), world.browser());
        let (id, _) = marked_unverified(&world, &email).await;
        let before = world.factors(&id).await;
        let claim = async |link: String| {
            let token = query_of(&link, "token").unwrap();
            let form = [("token", &*token), ("name", "Mallory"), ("password", NEW_PASSWORD)];
            thief.post("/verify-email", &form).await
        };
        let (page, expected) = match way {
            "reset" => (
                thief.choose_password(&world.reset_link(&email).await, NEW_PASSWORD).await,
                "Enter your code",
            ),
            "sign-up" => (claim(world.sign_up_link(&email).await).await, "Address confirmed"),
            "invitation" => {
                world.admin("POST /invitations", json!({ "email": email })).await.ok();
                (claim(world.mail.take(&email, "invited").await.link()).await, "Address confirmed")
            }
            _ => (
                google.sign_in(&world, &thief, json!({ "email": email })).await,
                "Confirm that it’s yours",
            ),
        };
        page.shows(200, expected);
        assert!(!thief.is_signed_in().await && world.factors(&id).await == before, "{way}");
        assert_eq!(thief.try_password(&email, NEW_PASSWORD).await.status, 400, "{way}");
    }
}

#[tokio::test]
async fn its_owner_confirms_the_address_and_signs_in_as_before() {
    let world = World::new().await;
    let (_, totp) = marked_unverified(&world, ADA).await;
    let owner = world.browser();
    let sign_in = owner.open(&world.app.authorize(&[])).await;
    owner.enter(&sign_in, ADA, PASSWORD).await.shows(200, "Check your email");
    let link = world.mail.take(ADA, "Confirm your address").await.link();
    let confirmed = owner.fill(&link, "Confirm this address", &[]).await;
    let page = owner.enter(&owner.open(&confirmed.link("Sign in")).await, ADA, PASSWORD).await;
    assert!(totp.enter(&world, &owner, &page).await.has_code());
    assert_eq!(owner.open(&link).await.status, 400);
}
