//! The words by which a field's name, or a value, is taken to speak of status.

const SECOND_FACTOR: &str =
    "mfa 2fa 2sv tfa otp totp hotp factor factors authenticator authy yubikey u2f gauth webauthn";
const SECOND_FACTOR_RUN_TOGETHER: &str =
    "twofactor 2factor twostep 2step twofa 2fa multifactor secondfactor mfa totp";

/// These speak of the account unless the name says that they speak of something else.
const BARS: &str = "ban bans block lock unlock suspend suspension suspensions deletion";
const BARS_RUN_TOGETHER: &str = "banned blocked locked lockout suspended deleted deactivated blacklisted denylisted barred gesperrt";
const CONFIRMATIONS: &str = "verify verification confirm confirmation activation";
const CONFIRMATIONS_RUN_TOGETHER: &str = "verified confirmed activated validated";

/// These speak of the account only if the name has nothing else that they could speak of.
const WEAK_BARS: &str = "disabled disable inactive delete del removed archived closed frozen revoked terminated \
    prohibit prohibited denied rejected discarded trashed erased purged destroyed restricted restrictions quarantined expired \
    cancelled canceled pending hold spam spammer fraud anonymized unverified unconfirmed unapproved";
const ADMISSIONS: &str = "active enabled approved approval allowed valid can";
const STATES: &str = "status standing state";
const OF_THE_ACCOUNT: &str = "is has was been user users account acct member customer profile email mail login log \
    logon sign signin in out access auth at on date time timestamp utc until till end ends since flag flags \
    soft permanently temporarily admin by for marked status state non app raw meta metadata data public private \
    custom attributes claims local security moderation registration lifecycle id reason";

const OTHER_SUBJECTS: &str = "phone mobile sms newsletter subscription marketing notification notifications \
    payment billing order orders invoice card plan kyc identity age terms tos privacy cookie cookies marital \
    theme shipping last count attempts failed posts comments messages ids contacts friends words sites \
    achievements badges levels features balance amount funds number name bio title city street ads change \
    username nickname firstname lastname fullname displayname handle slug version wallet todos tasks \
    items seller onboarding";

/// Such a field goes with one that gives the status itself.
const DETAILS: &str = "token code key hash reason by note message";
const IDLE_DETAILS: &str = "sent expire expires expiry expiration password";

const ENDS: &str = "unlock until till end ends expires expiry expiration thru through";
const DATES: &str = "at on date time timestamp";

const KEEPS_OUT: &str =
    "banned blocked locked suspended deleted deactivated blacklisted unverified unconfirmed";
const MAY_KEEP_OUT: &str = "ban block lock lockout suspend disabled inactive removed archived closed frozen revoked \
    terminated denied rejected restricted expired cancelled canceled pending invited unapproved spam fraud hold not";
const LETS_IN: &str = "active activated enabled verified confirmed approved ok good normal valid registered open \
    live unlocked unblocked unbanned";
const NOTHING: &str = "none never nil n/a off -";
/// What a `status` holds that is no account's status.
const MOODS: &str = "online offline away busy idle available invisible dnd single married divorced widowed \
    bounced delivered subscribed unsubscribed";

fn among(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

/// `isEmailVerified`, `is_email_verified` and `IS EMAIL VERIFIED` have the same three.
fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    for (before, c) in " ".chars().chain(name.chars()).zip(name.chars()) {
        if before.is_lowercase() && (c.is_uppercase() || c.is_ascii_digit()) {
            spaced.push(' ');
        }
        spaced.extend(if c.is_alphanumeric() { c } else { ' ' }.to_lowercase());
    }
    spaced
        .split_whitespace()
        .filter(|word| word.parse::<u64>().is_err())
        .map(str::to_owned)
        .collect()
}

pub fn names_an_end(name: &str) -> bool {
    words(name)
        .iter()
        .any(|word| among(ENDS, word) || word.ends_with("until") || word == "lockoutend")
}

pub fn names_a_date(name: &str) -> bool {
    words(name).last().is_some_and(|word| among(DATES, word) || word.ends_with("edat"))
}

/// Whether a value keeps a user out, whatever field it stands in.
pub fn plainly_keeps_out(value: &str) -> bool {
    value.len() < 40 && !value.contains([' ', '@', '/']) && {
        let mut words = value.split(['_', '-', ':']);
        words.clone().any(|word| among(KEEPS_OUT, word))
            && !words.any(|word| among(OTHER_SUBJECTS, word))
    }
}

/// As `plainly_keeps_out`, and not just until the address is verified.
pub fn plainly_bars(value: &str) -> bool {
    plainly_keeps_out(value) && !value.contains("unverified") && !value.contains("unconfirmed")
}

/// Such as `resetOtp: 123456`.
pub fn is_a_mailed_code(name: &str, value: &str) -> bool {
    (4..=8).contains(&value.len())
        && value.parse::<u32>().is_ok()
        && words(name).iter().any(|word| word == "otp")
}

/// Whether a value does so in a field that gives the status.
pub fn keeps_out(value: &str) -> bool {
    let words = words(value);
    words.len() <= 3 && words.iter().any(|word| among(KEEPS_OUT, word) || among(MAY_KEEP_OUT, word))
}

pub fn lets_in(value: &str) -> bool {
    among(LETS_IN, value)
}

pub fn is_nothing(value: &str) -> bool {
    among(NOTHING, value)
}

pub fn is_switched_off(value: &str) -> bool {
    is_nothing(value) || among("disabled inactive unenrolled", value)
}

/// A code or a single word, as a status is and a sentence about one's day is not.
pub fn may_be_a_status(value: &str) -> bool {
    value.chars().all(|c| c.is_alphanumeric() || "_-".contains(c))
        && !(lets_in(value) || is_nothing(value) || among(MOODS, value))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    SecondFactor,
    Bar,
    /// Such as `banReason`.
    DetailOfBar,
    Confirmation,
    /// Such as `verificationToken`.
    DetailOfConfirmation,
    Admission,
    /// Of the account itself.
    Expiry,
    Status,
    /// `state` alone, or the status of who knows what: only its values can tell.
    PerhapsStatus,
    Unknown,
    SomethingElse,
}

pub fn topic_of(path: &str) -> Topic {
    let words = words(path);
    let any = |list| words.iter().any(|word| among(list, word));
    let has_inside = |text: &str, list: &str| list.split(' ').any(|part| text.contains(part));
    let inside = |list| {
        words
            .iter()
            .any(|word| has_inside(word, list) && !among(LETS_IN, word) || among(list, word))
    };
    let only = |list| {
        let is_it = |word: &str| {
            among(list, word) || word.strip_prefix("is").is_some_and(|rest| among(list, rest))
        };
        words.iter().any(|word| is_it(word))
            && words.iter().all(|word| is_it(word) || among(OF_THE_ACCOUNT, word))
    };
    let is_bar = any(BARS) || inside(BARS_RUN_TOGETHER) || only(WEAK_BARS);
    let is_confirmation = any(CONFIRMATIONS) || inside(CONFIRMATIONS_RUN_TOGETHER);
    let is_negated = any("non not");
    match () {
        () if any("otp") && any(IDLE_DETAILS) => Topic::SomethingElse,
        () if any("password credentials") && any("expired must force") => match is_negated {
            true => Topic::Admission,
            false => Topic::Bar,
        },
        () if any(SECOND_FACTOR) || has_inside(&words.concat(), SECOND_FACTOR_RUN_TOGETHER) => {
            Topic::SecondFactor
        }
        () if any(OTHER_SUBJECTS) || any("address") && !any("email mail") => Topic::SomethingElse,
        () if is_bar && any("users") => Topic::SomethingElse,
        () if is_bar && is_negated => Topic::Admission,
        () if is_bar && any(DETAILS) => Topic::DetailOfBar,
        () if is_bar => Topic::Bar,
        () if is_confirmation && any(IDLE_DETAILS) => Topic::SomethingElse,
        () if is_confirmation && any(DETAILS) => Topic::DetailOfConfirmation,
        () if is_confirmation
            && (is_negated || any("needs requires required pending awaiting")) =>
        {
            Topic::Bar
        }
        () if is_confirmation => Topic::Confirmation,
        () if only("expires expiry expiration") && any("account user") => Topic::Expiry,
        () if only(ADMISSIONS) || words == ["has", "access"] => Topic::Admission,
        () if only(STATES)
            && (!any("state")
                || words.iter().rev().take(2).any(|word| among("account user login", word))) =>
        {
            Topic::Status
        }
        () if any(STATES) || only("flags tags labels groups") => Topic::PerhapsStatus,
        () => Topic::Unknown,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_judged_by_its_words_and_by_what_they_speak_of() {
        for (topic, names) in [
            (
                Topic::SecondFactor,
                "twoFactorEnabled has2FA is_2fa_on mfa.enabled sms_mfa otp_required_for_login TOTPSecret",
            ),
            (
                Topic::Bar,
                "deleted_at deletedat BANNED_UNTIL isLocked LockoutEnd ban.until account_closed is_unverified needs_confirmation disabledAt",
            ),
            (Topic::DetailOfBar, "banReason deleted_by"),
            (
                Topic::Confirmation,
                "confirmed_at emailconfirmed emails.verified email_address_verified activated",
            ),
            (Topic::DetailOfConfirmation, "verificationToken activation_key"),
            (
                Topic::Admission,
                "approved isapproved login_enabled can_login accountNonLocked app_metadata.active",
            ),
            (Topic::Status, "status accountStatus user_state"),
            (Topic::PerhapsStatus, "state user_metadata.state review_status flags"),
            (Topic::Unknown, "bank banner urban clock autopay_enabled tips_disabled firmware"),
            (
                Topic::SomethingElse,
                "phone_verified address.state subscription.status blocked_users last_active_at confirmation_sent_at",
            ),
        ] {
            names.split(' ').for_each(|name| assert_eq!(topic_of(name), topic, "{name}"));
        }
    }
}
