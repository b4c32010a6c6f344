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
    assert_eq!(states, [(false, false), (true, false), (false, true), (true, true), (true, false)]);
    assert_eq!((&users[1]["roles"], &users[1]["name"]), (&json!(["x", "y"]), &json!("b")));
    for (extra, problem) in [
        (json!({ "local": { "password": HORSE } }), "\"local.password\" holds a password hash"),
        (json!({ "name": "Jos├⌐" }), "did not survive its encoding"),
        (json!({ "createdAt": 20_240_131_093_000_u64 }), "is not a date"),
    ] {
        import(&world, row("f", extra), &[]).await.fails_with(problem);
    }
}

/// Two users, of whom the first has the first value and the second the second. Null leaves it out.
fn pair(name: &str, values: &Value) -> String {
    let user = |at: usize| {
        let value = name.rsplit('.').fold(values[at].clone(), |inner, name| json!({ name: inner }));
        let user = json!({ "id": at, "email": format!("u{at}@x.test"), "password": HORSE });
        if values[at].is_null() { user } else { merge(user, &value) }
    };
    lines(&[user(0), user(1)])
}

const PAST: &str = "2024-01-31 09:30:00";
const FAR_OFF: &str = "9999-12-31T00:00:00Z";

#[tokio::test]
async fn a_field_that_may_speak_of_status_stops_the_import_until_it_is_mapped_or_ignored() {
    let world = World::unstarted(&[]).await;
    let (disabled, unverified) = ("disabled", "NOT email_verified");
    for (name, values, flag, second_is) in [
        ("deleted_at", json!(["", PAST]), "--disabled-field=deleted_at", disabled),
        (
            "DELETEDAT",
            json!(["0000-00-00 00:00:00", "01/02/2024"]),
            "--disabled-field=deletedAt",
            disabled,
        ),
        ("bannedUntil", json!([PAST, FAR_OFF]), "--disabled-field=bannedUntil", disabled),
        ("Account Locked", json!(["no", "yes"]), "--disabled-field=Account Locked", disabled),
        (
            "moderation.suspension",
            json!([null, { "reason": "spam" }]),
            "--disabled-field=moderation.suspension",
            disabled,
        ),
        ("status", json!(["active", "Suspended"]), "--disabled-field=status", disabled),
        ("status", json!(["active", "gesloten"]), "--disabled-field=status=gesloten", disabled),
        ("status", json!([1, 2]), "--active-field=status=1", disabled),
        ("state", json!(["TX", "deactivated"]), "--disabled-field=state=deactivated", disabled),
        (
            "flags",
            json!([["beta"], ["beta", "frozen"]]),
            "--disabled-field=flags=frozen,x",
            disabled,
        ),
        ("kind", json!(["member", "member|banned"]), "--disabled-field=kind=banned", disabled),
        ("accountStatus", json!(["Active", "On Hold"]), "--disabled-field=accountStatus", disabled),
        ("status_id", json!([1, 3]), "--active-field=status_id=1", disabled),
        (
            "disabled_reason",
            json!(["", "abuse"]),
            "--disabled-field=disabled_reason=abuse",
            disabled,
        ),
        ("unlock_at", json!([PAST, FAR_OFF]), "--disabled-field=unlock_at", disabled),
        ("account_expires", json!([FAR_OFF, PAST]), "--active-field=account_expires", disabled),
        ("must_change_password", json!([0, 1]), "--disabled-field=must_change_password", disabled),
        ("approved", json!([true, null]), "--active-field=approved=true", disabled),
        ("activated_at", json!([PAST, ""]), "--active-field=activated_at", disabled),
        ("confirmed_at", json!([PAST, null]), "--verified-field=confirmed_at", unverified),
        ("EmailConfirmed", json!([1, 0]), "--verified-field=EmailConfirmed", unverified),
        ("status", json!(["confirmed", "pending"]), "--verified-field=status", unverified),
        (
            "twoFactorEnabled",
            json!([false, true]),
            "--second-factor-field=twoFactorEnabled",
            disabled,
        ),
        ("mfa.methods", json!([[], ["sms"]]), "--second-factor-field=mfa.methods", disabled),
        ("otp_secret", json!(["", "encrypted:hunter2"]), "--totp-field=otp_secret", disabled),
    ] {
        let file = pair(name, &values);
        let stopped = import(&world, &file, &["--skip-invalid"]).await;
        assert!(!stopped.fails_with(&format!("  \"{name}")).err.contains("hunter2"));
        assert_eq!(world.database.count("users").await, 0);
        let ignored =
            import(&world, &file, &["--ignore-field", name, "--dry-run", "--json"]).await.json();
        assert_eq!([&ignored["verified"], &ignored["disabled"]], [2, 0], "{name}");
        import(&world, &file, &[flag]).await.ok();
        let barred = world.database.rows(&format!("SELECT id FROM users WHERE {second_is}")).await;
        assert_eq!(barred, [["1"]], "{name} {values}");
        world.database.execute("DELETE FROM users").await;
    }
}

#[tokio::test]
async fn a_field_that_says_nothing_against_anyone_who_gets_in_does_not_stop_it() {
    let world = World::unstarted(&[]).await;
    for (name, values) in [
        ("state", json!(["CA", "New York"])),
        ("state", json!(["OK", "N"])),
        ("address.state", json!(["NO", "IN"])),
        ("status", json!(["active", "ACTIVE"])),
        ("status", json!(["online", "Out for lunch, back soon!"])),
        ("deleted_at", json!(["NULL", ""])),
        ("locked_until", json!([PAST, null])),
        ("confirmed_at", json!([PAST, PAST])),
        ("twoFactorEnabled", json!([false, "0"])),
        ("phone_verified", json!([true, false])),
        ("subscription.status", json!(["active", "suspended"])),
        ("autopay_enabled", json!([true, false])),
        ("blocked_users", json!([[], ["7"]])),
        ("last_active_at", json!([PAST, null])),
        ("bio", json!(["banned from the kitchen", "Locked"])),
        ("unconfirmed_email", json!(["", "new@x.test"])),
        ("lock_version", json!([1, 7])),
        ("resetOtp", json!(["123456", ""])),
        ("otpExpiry", json!([PAST, FAR_OFF])),
        ("twoFactor", json!([{ "enabled": false, "method": "totp" }, null])),
        ("bank", json!(["First Urban", "Clockwork"])),
    ] {
        let run = import(&world, pair(name, &values), &["--dry-run"]).await;
        assert!(run.succeeded, "{name} {values}: {run:?}");
    }
    let with_details = "email,banned,ban_reason,status,verified,verification_token\n\
        a@x.test,true,spam,banned,true,\nb@x.test,false,was rude once,active,false,abc\n";
    import(&world, with_details, &[]).await.ok();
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
async fn a_file_that_leaves_the_date_of_verification_out_says_no_by_that() {
    let world = World::unstarted(&[]).await;
    import(&world, pair("emailVerified", &json!([null, PAST])), &[]).await.ok();
    assert_eq!(world.database.rows("SELECT id FROM users WHERE email_verified").await, [["1"]]);
}

#[tokio::test]
async fn a_barring_word_that_a_flag_leaves_out_or_that_is_a_role_is_pointed_at() {
    let world = World::unstarted(&[]).await;
    let file = pair("status", &json!(["banned", "suspended"]));
    let run = import(&world, file, &["--disabled-field=status=banned"]).await;
    run.fails_with("line 2: status is \"suspended\", which --disabled-field does not list");

    let file = pair("roles", &json!([["ROLE_USER"], ["ROLE_BANNED"]]));
    let run = import(&world, &file, &["--dry-run"]).await;
    assert!(run.err.contains("line 2: u1@x.test has the role \"ROLE_BANNED\""), "{run:?}");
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
        let flags = [flag, "--date-order=mdy", "--json"];
        for (end, disabled) in ends.map(|end| (end, 1)).into_iter().chain([("12/31/1999", 0)]) {
            let banned = u8::from(header == "banExpires");
            let file = format!("id,email,banned,{header}\n1,{ADA},{banned},\"{end}\"\n");
            let summary = import(&world, file, &[&flags[..], &["--dry-run"]].concat()).await.json();
            assert_eq!(summary["disabled"], disabled, "{header} {end}");
            assert_eq!(summary["warnings"].to_string().contains("two digits"), disabled == 1);
        }
    }
}
