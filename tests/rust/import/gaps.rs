//! Exports that cannot show who is kept out.

use super::{exports::*, *};

fn text_of(name: &str) -> String {
    std::fs::read_to_string(export(name)).unwrap()
}

#[tokio::test]
async fn an_export_that_cannot_show_bans_or_second_factors_needs_the_operators_word() {
    let world = World::unstarted(&[]).await;
    let (bans, factors) = ("--assume=no-bans", "--assume=no-second-factors");
    let config = format!("--hash-config={}", export("firebase-hash-config.txt"));
    for (file, needed) in [
        (text_of("supabase-users.csv"), &[factors][..]),
        (text_of("auth0-hashes.ndjson"), &[bans, factors]),
        (text_of("clerk.csv"), &[bans, factors]),
        (text_of("firebase.csv"), &[factors]),
        (format!("user_id,email,email_verified\nauth0|1,{ADA},true\n"), &[bans, factors]),
        (json!({ "user_id": "auth0|1", "email": ADA }).to_string(), &[bans, factors]),
        (format!("Id,Email,EmailConfirmed,SecurityStamp\n1,{ADA},1,X\n"), &[bans, factors]),
        (format!("id,aud,email,email_confirmed_at\n1,x,{ADA},{PAST}\n"), &[bans, factors]),
    ] {
        let usual = [&config, "--drop-unusable-hashes", "--skip-invalid", "--drop-second-factors"];
        let stopped = import(&world, &file, &usual).await;
        for word in [bans, factors] {
            assert_eq!(stopped.err.contains(word), needed.contains(&word), "{stopped:?}");
        }
        import(&world, &file, &[&usual, &needed[1..]].concat()).await.fails_with(needed[0]);
        assert_eq!(world.database.count("users").await, 0);
        import(&world, &file, &[&usual, needed, &["--dry-run"]].concat()).await.ok();
    }
}

#[tokio::test]
async fn an_empty_table_an_added_column_or_json_that_omits_what_is_unset_needs_none() {
    let world = World::unstarted(&[]).await;
    let header = world.file("factors.csv", text_of("supabase-factors.csv").lines().next().unwrap());
    run(&world, "supabase-users.csv", &[&header, "--dry-run"]).await.ok();

    let clerk =
        format!("id,primary_email_address,verified_email_addresses,banned,sms\n1,{ADA},{ADA},,1\n");
    let flags = ["--second-factor-field=sms", "--dry-run", "--json"];
    assert_eq!(import(&world, clerk, &flags).await.json()["second_factor_lost"], 1);

    let firebase = json!({ "users": [{ "localId": "1", "email": ADA, "emailVerified": true }] });
    let run = import(&world, firebase.to_string(), &[]).await;
    assert!(run.succeeded && run.err.contains("No user has the field disabled"), "{run:?}");
}

#[tokio::test]
async fn a_disabled_realm_needs_the_operators_word_with_its_users_inside_or_beside_it() {
    let world = World::unstarted(&[]).await;
    let mut realm: Value = serde_json::from_str(&text_of("keycloak-realm.json")).unwrap();
    realm["enabled"] = json!(false);
    let with_users = realm.to_string();
    realm.as_object_mut().unwrap().remove("users");
    for realm in [with_users, format!("{realm:#}")] {
        let file = world.file("shop-realm.json", realm);
        run(&world, "keycloak-users-0.json", &[&file]).await.fails_with("The realm is disabled");
        let flags = [&file, "--assume=realm-enabled", "--dry-run"];
        run(&world, "keycloak-users-0.json", &flags).await.ok();
    }
    assert_eq!(world.database.count("users").await, 0);
}

#[tokio::test]
async fn every_column_of_supabases_users_is_known_and_the_apps_own_claims_are_not() {
    let world = World::unstarted(&[]).await;
    let rest = "instance_id invited_at confirmation_token confirmation_sent_at recovery_token recovery_sent_at \
        email_change_token_new email_change email_change_sent_at last_sign_in_at is_super_admin created_at updated_at \
        phone phone_confirmed_at phone_change phone_change_token phone_change_sent_at confirmed_at \
        email_change_token_current email_change_confirm_status reauthentication_token reauthentication_sent_at";
    let mut user = json!({ "id": "1", "aud": "authenticated", "email": ADA, "email_confirmed_at": PAST,
        "banned_until": PAST, "is_sso_user": false, "raw_app_meta_data": { "provider": "email" } });
    rest.split_whitespace().for_each(|name| user[name] = json!(PAST));
    let flags = ["--assume=no-second-factors", "--dry-run"];
    import(&world, user.to_string(), &flags).await.ok();
    (user["is_sso_user"], user["raw_app_meta_data"]["tier"]) = (json!(true), json!("frozen"));
    let run = import(&world, user.to_string(), &flags).await;
    run.fails_with("\"is_sso_user\": ").fails_with("\"raw_app_meta_data.tier\": \"frozen\" (1)");
}

#[tokio::test]
async fn a_damaged_table_of_links_or_an_empty_file_is_named() {
    let world = World::unstarted(&[]).await;
    let (files, links) =
        ("supabase-users.csv supabase-factors.csv", text_of("supabase-identities.csv"));
    for (links, succeeds, says) in [
        (String::new(), true, "links.csv has no rows"),
        (links.replace(",github,", ",github.,"), true, "than Google: \"github.\" (1)"),
        (links.replace(",github,", ",,"), false, "line 3: the identity lacks its provider"),
    ] {
        let run = run(&world, files, &[&world.file("links.csv", links), "--dry-run"]).await;
        assert!(run.succeeded == succeeds && run.err.contains(says), "{run:?}");
    }
}

#[tokio::test]
async fn keycloaks_own_attributes_and_actions_are_known_and_a_realms_own_action_is_not() {
    let world = World::unstarted(&[]).await;
    let mut user = json!({ "username": "ada", "email": ADA, "enabled": true, "credentials": [],
        "attributes": { "terms_and_conditions": ["1710493964"] }, "requiredActions": ["UPDATE_PROFILE"] });
    let flags = ["--assume=no-second-factors", "--dry-run"];
    import(&world, user.to_string(), &flags).await.ok();
    user["requiredActions"] = json!(["UPDATE_PROFILE", "await-approval"]);
    let run = import(&world, user.to_string(), &flags).await;
    run.fails_with("\"customRequiredActions\": \"await-approval\" (1)");
}
