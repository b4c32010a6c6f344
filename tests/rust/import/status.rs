//! An import never gives an account more than it had.

use super::*;

#[tokio::test]
async fn unverified_users_choose_a_new_password_and_those_without_one_reset() {
    let world = World::new().await;
    import(
        &world,
        lines(&[json!({ "id": "1", "email": ADA, "password": HORSE })]),
        &["--unverified"],
    )
    .await
    .ok();
    import(&world, lines(&[json!({ "id": "2", "email": BOB })]), &[]).await.ok();
    let browser = world.browser();
    browser.try_password(ADA, "correct horse").await.shows(200, "Check your email");
    browser.set_up_account(&world.mail.take(ADA, "Confirm your address").await.link()).await;
    assert!(!signs_in(&world, ADA, "correct horse").await);
    world.browser().choose_password(&world.reset_link(BOB).await, PASSWORD).await;
    assert_eq!(
        [
            &claims(&world.visit(ADA).await.1.id)["sub"],
            &claims(&world.visit(BOB).await.1.id)["sub"]
        ],
        ["1", "2"]
    );
}

#[tokio::test]
async fn other_ways_to_say_unverified_or_disabled_are_understood() {
    let world = World::unstarted(&[]).await;
    let row = |id: &str, extra: Value| {
        json!({ "id": id, "email": format!("{id}@x.test") })
            .to_string()
            .replace('}', &format!(",{}", &extra.to_string()[1..]))
    };
    let rows = [
        row("a", json!({ "emailVerified": null })),
        row(
            "b",
            json!({ "emailVerified": "2024-01-31T09:30:00.000+0000", "role": "{x,y}", "name": "NULL" }),
        ),
        row("c", json!({ "isVerified": false, "isActive": false })),
        row("d", json!({ "banned": true })),
    ];
    import(&world, format!("{{\"count\":4,\"users\":[\n{}\n]}}", rows.join(",\n")), &[]).await.ok();
    import(&world, row("e", json!({ "emailVerified": null })), &[]).await.ok();
    let exported = world.run(&["user", "export"]).await;
    let users: Vec<Value> =
        exported.ok().lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let states: Vec<_> = users
        .iter()
        .map(|user| (user["emailVerified"] == true, user["disabled"] == true))
        .collect();
    assert_eq!(
        states,
        [(false, false), (true, false), (false, true), (false, true), (true, false)]
    );
    assert_eq!((&users[1]["roles"], &users[1]["name"]), (&json!(["x", "y"]), &json!("b")));
    for (extra, problem) in [
        (json!({ "local": { "password": HORSE } }), "\"local.password\" holds a password hash"),
        (json!({ "name": "Jos├⌐" }), "did not survive its encoding"),
        (json!({ "createdAt": 20_240_131_093_000_u64 }), "is not a date"),
    ] {
        import(&world, row("f", extra), &[]).await.fails_with(problem);
    }
}

#[tokio::test]
async fn every_field_that_bars_counts_and_a_ban_with_an_end_is_listed() {
    let world = World::unstarted(&[]).await;
    let end = chrono::DateTime::from_timestamp((world.now() + HOUR) as i64, 0).unwrap();
    let file = format!(
        "id,email,banned,deleted,until\n1,a@x.test,1,0,\n2,b@x.test,0,1,\n3,c@x.test,0,0,{}\n4,d@x.test,0,0,\n5,e@x.test,maybe,0,\n",
        end.to_rfc3339()
    );
    let run = import(&world, file, &["--disabled-field", "until", "--skip-invalid"]).await;
    assert!(run.err.contains("line 4: c@x.test is barred until"), "{run:?}");
    assert!(run.err.contains("line 6: banned is \"maybe\", which is neither true nor false"));
    assert_eq!(world.database.rows("SELECT id FROM users WHERE NOT disabled").await, [["4"]]);
}

#[tokio::test]
async fn where_some_rows_say_yes_an_empty_or_missing_field_says_no() {
    let world = World::unstarted(&[]).await;
    for (name, counted, test) in [
        ("is_active", "disabled", "disabled"),
        ("email_verified", "unverified", "NOT email_verified"),
    ] {
        let csv = |first, second| format!("id,email,{name}\n0,{ADA},{first}\n1,{BOB},{second}\n");
        for (file, kept_out) in [
            (csv("1", ""), &["1"][..]),
            (csv("NULL", "TRUE"), &["0"]),
            (pair(name, &json!([true, null])), &["1"]),
            (pair(name, &json!([null, true])), &["0"]),
            (csv("", "1") + "2,c@x.test,0\n", &["0", "2"]),
            // Nobody says yes, so this is a file that marks only those who are kept out.
            (csv("", "0"), &["1"]),
        ] {
            let summary = import(&world, &file, &["--json"]).await.json();
            let query = format!("SELECT id FROM users WHERE {test} ORDER BY id");
            assert_eq!(world.database.rows(&query).await.concat(), kept_out, "{file}");
            assert_eq!(summary[counted], kept_out.len(), "{file}");
            world.database.execute("DELETE FROM users").await;
        }
        let run = import(&world, csv("", "1"), &["--dry-run"]).await;
        assert!(run.err.contains(&format!("Users who count as {counted} because")), "{run:?}");
        let field = if name == "is_active" { "active" } else { "verified" };
        let flags = [&format!("--{field}-field={name}=true,empty"), "--dry-run", "--json"];
        assert_eq!(import(&world, csv("", "1"), &flags).await.json()[counted], 0);
    }
    import(&world, pair("emailVerified", &json!([null, PAST])), &[]).await.ok();
    assert_eq!(world.database.rows("SELECT id FROM users WHERE email_verified").await, [["1"]]);
}

#[tokio::test]
async fn a_value_that_a_flag_cannot_place_makes_its_row_invalid() {
    let world = World::unstarted(&[]).await;
    for (value, flag, problem) in [
        ("Suspended", "--disabled-field=x", "list the values that mean yes"),
        ("on hold", "--verified-field=x", "nor a date that can be read"),
        // The day that the account began, or the day that it ended?
        (PAST, "--active-field=x", "--active-field x=a,b or x=future"),
        ("12/31/99", "--disabled-field=x=future", "not clearly a past or a future date"),
        ("12/31/60", "--active-field=x=future", "not clearly a past or a future date"),
        ("soon", "--disabled-field=x=past", "not clearly a past or a future date"),
    ] {
        import(&world, format!("email,x\n{ADA},{value}\n"), &[flag]).await.fails_with(problem);
    }
}

#[tokio::test]
async fn the_values_that_a_flag_leaves_out_and_the_roles_that_get_in_are_listed() {
    let world = World::unstarted(&[]).await;
    let file = pair("status", &json!(["banned", "suspended"]));
    let run = import(&world, file, &["--disabled-field=status=banned", "--dry-run"]).await;
    assert!(
        run.err.contains("get in have these values of \"status\": \"suspended\" (1)."),
        "{run:?}"
    );

    let file = pair("roles", &json!([["ROLE_USER"], ["ROLE_BANNED"]]));
    let run = import(&world, &file, &["--dry-run"]).await;
    assert!(run.err.contains("these roles: \"ROLE_USER\" (1), \"ROLE_BANNED\" (1)."), "{run:?}");
    import(&world, &file, &["--disabled-field=roles=role_banned"]).await.ok();
    let enabled = world.database.rows("SELECT roles FROM users WHERE NOT disabled").await;
    assert_eq!(enabled, [[r#"["ROLE_USER"]"#]]);
}

#[tokio::test]
async fn a_year_of_two_digits_never_lifts_a_ban() {
    let world = World::unstarted(&[]).await;
    let ends = ["12/31/99", "1/18/25 8:15", "31-Dec-99", "Fri, 31 Dec 99 23:59:59 +0000"];
    for (header, flag) in [
        ("banned_until", "--disabled-field=banned_until"),
        ("banned_until", "--from=supabase"),
        ("LockoutEnd", "--from=aspnet"),
        ("banExpires", "--from=better-auth"),
    ] {
        let flags = [flag, "--date-order=mdy", "--assume=no-second-factors", "--json"];
        for (end, disabled) in ends.map(|end| (end, 1)).into_iter().chain([("12/31/1999", 0)]) {
            let banned = u8::from(header == "banExpires");
            let file = format!("id,email,banned,{header}\n1,{ADA},{banned},\"{end}\"\n");
            let summary = import(&world, file, &[&flags[..], &["--dry-run"]].concat()).await.json();
            assert_eq!(summary["disabled"], disabled, "{header} {end}");
            assert_eq!(summary["warnings"].to_string().contains("two digits"), disabled == 1);
        }
    }
}
