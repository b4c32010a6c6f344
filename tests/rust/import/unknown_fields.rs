//! A field that is neither mapped nor known to be harmless stops the import.

use super::*;

#[tokio::test]
async fn it_stops_the_import_whatever_its_name_until_it_is_mapped_or_ignored() {
    let world = World::unstarted(&[]).await;
    let (disabled, unverified) = ("disabled", "NOT email_verified");
    for (name, values, flag, second_is) in [
        (
            "status",
            json!(["Active", "Awaiting email confirmation"]),
            "--verified-field=status=active",
            unverified,
        ),
        ("enable", json!([1, 0]), "--active-field=enable", disabled),
        (
            "termination_date",
            json!([FAR_OFF, PAST]),
            "--disabled-field=termination_date=past",
            disabled,
        ),
        ("duo_enabled", json!([null, 1]), "--second-factor-field=duo_enabled", disabled),
        ("gesloten", json!(["nee", "ja"]), "--disabled-field=gesloten=ja", disabled),
        ("mfa.phone", json!([null, "+15555550100"]), "--second-factor-field=mfa.phone", disabled),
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
        ("status", json!(["active", "Suspended"]), "--disabled-field=status=suspended", disabled),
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
        (
            "accountStatus",
            json!(["Active", "On Hold"]),
            "--disabled-field=accountStatus=On Hold",
            disabled,
        ),
        ("status_id", json!([1, 3]), "--active-field=status_id=1", disabled),
        (
            "disabled_reason",
            json!(["", "abuse"]),
            "--disabled-field=disabled_reason=abuse",
            disabled,
        ),
        ("unlock_at", json!([PAST, FAR_OFF]), "--disabled-field=unlock_at=future", disabled),
        (
            "account_expires",
            json!([FAR_OFF, PAST]),
            "--active-field=account_expires=future",
            disabled,
        ),
        ("must_change_password", json!([0, 1]), "--disabled-field=must_change_password", disabled),
        ("approved", json!([true, null]), "--active-field=approved=true", disabled),
        ("activated_at", json!([PAST, ""]), "--active-field=activated_at=past", disabled),
        ("confirmed_at", json!([PAST, null]), "--verified-field=confirmed_at", unverified),
        ("EmailConfirmed", json!([1, 0]), "--verified-field=EmailConfirmed", unverified),
        (
            "status",
            json!(["confirmed", "pending"]),
            "--verified-field=status=confirmed",
            unverified,
        ),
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
    // A firm may have required it of everyone.
    import(&world, pair("duo_enabled", &json!([1, 1])), &[]).await.fails_with("\"1\" (2)");
}

#[tokio::test]
async fn one_message_lists_every_such_field_with_its_values_and_the_flags_to_paste() {
    let world = World::unstarted(&[]).await;
    let file = format!(
        "id,email,status,enable,termination_date,otp,\"Notes, Tom's\",,phone\n\
         1,a@x.test,Active,1,,,,,555\n\
         2,b@x.test,Active,1,{PAST},GEZDGNBVGY3TQOJQ,,,\n\
         3,c@x.test,Awaiting email confirmation,1,,MEDYPJMAGTQDQPWS,x,,\n\
         4,d@x.test,Active,0,,,,7,\n"
    );
    let run = import(&world, &file, &["--skip-invalid"]).await;
    for line in [
        "  \"status\": \"Active\" (3), \"Awaiting email confirmation\" (1)\n      --active-field=status=VALUES\n",
        "  \"enable\": \"1\" (3), \"0\" (1)\n      --active-field=enable=VALUES\n",
        "  \"termination_date\": empty (3), a past date (1)\n      --active-field=termination_date=VALUES\n",
        "  \"otp\": empty (2), other values (2)\n",
        "  \"column 8\": empty (3), \"7\" (1)\n",
    ] {
        assert!(!run.fails_with(line).err.contains("phone"));
    }
    let split = |line: &str| {
        let script = format!("printf '%s\\n' {line}");
        let words = std::process::Command::new("/bin/sh").args(["-c", &script]).output().unwrap();
        String::from_utf8(words.stdout).unwrap()
    };
    let mapping: Vec<_> = run.err.lines().filter(|line| line.starts_with("      --")).collect();
    // Pasted with no thought, they let nobody in.
    for (pasted, disabled) in [(run.err.lines().last().unwrap(), 0), (&mapping.concat(), 4)] {
        let words = split(pasted);
        let flags: Vec<_> = words.lines().chain(["--dry-run", "--json"]).collect();
        let summary = import(&world, &file, &flags).await.json();
        assert_eq!([&summary["would_import"], &summary["disabled"]], [4, disabled]);
    }
}

#[tokio::test]
async fn a_field_that_is_known_to_be_harmless_or_has_no_value_does_not_stop_it() {
    let world = World::unstarted(&[]).await;
    for (name, values) in [
        ("deleted_at", json!(["NULL", ""])),
        ("flags", json!([[], {}])),
        ("__v", json!([0, 1])),
        ("Updated At", json!([PAST, null])),
        ("address.state", json!(["NO", "IN"])),
        ("bio", json!(["banned from the kitchen", "Locked"])),
    ] {
        let run = import(&world, pair(name, &values), &["--dry-run"]).await;
        assert!(run.succeeded, "{name} {values}: {run:?}");
    }
}

#[tokio::test]
async fn no_number_of_fields_or_values_hides_one_or_shows_a_column_of_passwords() {
    let world = World::unstarted(&[]).await;
    let many: serde_json::Map<_, _> = (0..1100).map(|n| (n.to_string(), json!(1))).collect();
    let file = json!({ "email": ADA, "likes": many, "shut": true }).to_string();
    import(&world, &file, &[]).await.fails_with("and more, which the next run lists");
    import(&world, &file, &["--ignore-field=likes"]).await.fails_with("\"shut\": \"true\" (1)");

    let rows: String = ('a'..='z').map(|c| format!("{c}@x.test,horse {c}\n")).collect();
    let run = import(&world, format!("email,pw\n{rows}"), &[]).await;
    assert!(!run.fails_with("\"pw\": other values (26)").err.contains("horse"));
    for (name, value) in [("initial", "Welcome1"), ("security_answer", "Fluffy"), ("code", "1234")]
    {
        let run = import(&world, pair(name, &json!([value, value])), &[]).await;
        assert!(!run.fails_with("other values (2)").err.contains(value));
    }
}

#[tokio::test]
async fn a_table_beside_the_users_stops_it_too() {
    let world = World::unstarted(&[]).await;
    for bans in [json!([{ "who": 1 }]), json!([1]), json!(["1]"])] {
        let file = json!({ "users": [{ "id": 1, "email": ADA }], "bans": bans, "none": [] });
        let stopped = import(&world, file.to_string(), &[]).await;
        stopped.fails_with("\"bans\": a table whose rows cannot be tied");
        import(&world, file.to_string(), &["--ignore-field=bans"]).await.ok();
    }
}

#[tokio::test]
async fn a_flag_does_not_silently_displace_the_usual_field_for_verified() {
    let world = World::unstarted(&[]).await;
    let file = format!("email,email_verified,status\n{ADA},false,active\n");
    let run = import(&world, file, &["--verified-field=status=active"]).await;
    run.fails_with("\"email_verified\": \"false\" (1)");
}

#[tokio::test]
async fn a_slip_in_a_listed_value_stops_it_and_the_notes_say_which_values_get_in() {
    let (world, file) = (World::unstarted(&[]).await, pair("status", &json!(["active", "Banned"])));
    let run = import(&world, &file, &["--disabled-field=status=closed,baned"]).await;
    run.fails_with("no row has the status \"baned\", and those with \"Banned\" would get in");
    for flag in ["--disabled-field=status=closed,banned", "--active-field=status=active"] {
        let run = import(&world, &file, &[flag, "--dry-run"]).await;
        assert!(run.succeeded && run.err.contains("of \"status\": \"active\" (1)."), "{run:?}");
    }
}
