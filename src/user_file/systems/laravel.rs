//! Laravel: the table `users`, with the columns that Fortify, Filament and Socialite's guides add.

use super::{Fact, Facts, PLAIN, System, link, sure_if};
use crate::user_file::{Field, Options, cells::Cells, factors::Link, status};

pub const SYSTEM: System = System {
    key: "laravel",
    title: "Laravel",
    sign: |row| {
        sure_if(
            row.has("email_verified_at")
                && row.has_any(&["remember_token", "password", "updated_at"]),
        )
    },
    names: &[
        (Field::Verified, "email_verified_at"),
        (Field::Disabled, "deleted_at"),
        (Field::Google, "google_id"),
    ],
    own: "two_factor_secret two_factor_confirmed_at two_factor_recovery_codes app_authentication_secret \
          has_email_authentication provider provider_id github_id facebook_id",
    harmless: "current_team_id profile_photo_path profile_photo_url stripe_id pm_type pm_last_four \
          trial_ends_at",
    read,
    blank_is_unverified: true,
    ..PLAIN
};

/// The secrets are encrypted with the app's key.
const SECOND_FACTORS: [&str; 4] = [
    "two_factor_secret",
    "two_factor_confirmed_at",
    "app_authentication_secret",
    "has_email_authentication",
];

fn read(user: Cells, _: &Options) -> Facts {
    let mut facts = Vec::from_iter(link(user, "provider", "provider_id"));
    for provider in ["github", "facebook"] {
        let subject = user.text(&format!("{provider}_id"));
        facts.extend(subject.map(|subject| {
            Fact::Link(Link { provider: provider.to_owned(), subject, email: None })
        }));
    }
    let has_factor = SECOND_FACTORS.iter().filter_map(|name| user.get(name)).any(status::is_set);
    facts.extend(has_factor.then_some(Fact::SecondFactor));
    Ok(facts)
}
