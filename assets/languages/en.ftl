### Every word of the hosted pages and of the mail. docs/deployment.md says how to change them.
### Any message may use { $service }, the product's name.

# The language's own name for itself, as the switcher lists it.
language-name = English

## Dates and lengths of time

month =
    { $count ->
        [1] Jan
        [2] Feb
        [3] Mar
        [4] Apr
        [5] May
        [6] Jun
        [7] Jul
        [8] Aug
        [9] Sep
        [10] Oct
        [11] Nov
       *[12] Dec
    }
# $month is the message above.
date = { $day } { $month } { $year }
# $time is like 14:05, or 14:05 UTC.
moment = { $date }, { $time }
today = Today
yesterday = Yesterday
# This and the next three follow a colon: "Last used: just now".
just-now = just now
minutes-ago =
    { $count ->
        [one] { $count } minute ago
       *[other] { $count } minutes ago
    }
hours-ago =
    { $count ->
        [one] { $count } hour ago
       *[other] { $count } hours ago
    }
days-ago =
    { $count ->
        [one] { $count } day ago
       *[other] { $count } days ago
    }
# This and the next two are every $duration. Each use means "in" or "after" that time, so one grammatical case serves.
minutes =
    { $count ->
        [one] { $count } minute
       *[other] { $count } minutes
    }
hours =
    { $count ->
        [one] { $count } hour
       *[other] { $count } hours
    }
days =
    { $count ->
        [one] { $count } day
       *[other] { $count } days
    }

## Why something was refused

refused-invalid-email = Enter an email address, like name@example.com.
refused-email-taken = That address already belongs to an account.
refused-email-unchanged = That is already your address.
refused-invalid-name = Enter a name of 1 to 100 characters, on one line.
refused-password-too-short = Use at least { $count } characters.
refused-password-too-long = Use at most { $count } characters.
refused-password-guessable = Choose a password that isn’t your email address or the name of this service.
refused-password-common = This is one of the most common passwords in data breaches, so thieves try it first. Choose another.
refused-password-breached = This password has appeared in a data breach. Choose another.
refused-password-mismatch = The two passwords don’t match.
refused-wrong-credentials = That email address and password don’t match.
refused-locked = Too many wrong passwords. Try again in { $duration }, or reset your password.
refused-rate-limited = Too many requests. Try again in { $duration }.
refused-wrong-code = That code is wrong or has been used. Try the next one.
refused-codes-locked = Too many wrong codes. Try again in { $duration }. If your app’s codes keep failing, check your phone’s clock.
refused-wrong-device-code = That code is wrong, has expired or has been used. Check the one on your device.
refused-device-code-gone = That code has expired or has been used. Get a new one on your device.
refused-link-expired = This link has expired or has already been used.
refused-wrong-browser = Open this link in the browser where you asked for it.
refused-another-account = Sign in to the account that asked for this, then open the link again.
refused-another-user = That page was for another account than the one that is signed in now, so nothing was changed.
refused-account-disabled = This account can’t sign in. Contact support for help.
refused-sign-up-closed = New accounts are by invitation only.
refused-domain-barred = Addresses at that domain can’t be used here. Use another address.
refused-throwaway-domain = That looks like a throwaway address. Use one that you will keep.
refused-stale = That took too long. Please start again.
refused-reset-lapsed = This page is out of date, so no password was saved just now. If your new password doesn’t work, get a new link.
refused-page-outdated = This page is out of date. Reload it.
refused-not-approved = That page was out of date, so nothing was approved.
refused-already-on = Two-step verification is on, and that page was out of date, so nothing was changed just now.
refused-codes-replaced = These recovery codes have been replaced, and no longer work.
refused-passkey-rejected = That passkey didn’t work. Try again, or use another way.
refused-upstream-cancelled = { $provider } sign-in was cancelled.
refused-upstream-denied = { $provider } didn’t allow this sign-in. If you didn’t stop it yourself, ask your administrator for access.
refused-upstream-failed = { $provider } sign-in didn’t work. Try again, or use another way.
refused-upstream-taken = That { $provider } account is linked to another account here.
refused-last-way-in = This is your last way to sign in. Add another before you remove it.
refused-last-admin = You are the console’s last admin. Make someone else an admin first.
refused-too-many = You have as many of these as an account can hold. Remove one first.
refused-invalid-scopes = Choose at least one permission.
refused-invalid-expiry = Choose when the key expires, from 1 to 365 days.
refused-level-too-low = This app needs a stronger sign-in. Sign in to it first, then make the key.
refused-nothing-to-wait-for = There is nothing to wait for on this account.
refused-already-waiting = Such a request is already waiting. Cancel it first to make another.
refused-no-longer-waiting = That request is no longer waiting. It has been cancelled or carried out.
refused-not-found = That no longer exists.
refused-signed-out = Sign in to continue.
refused-unconfirmed = Confirm that it’s you to continue.
refused-wrong-mailed-code = That code is wrong. Check the latest email.
refused-mailed-code-gone = Codes no longer work for this message. Follow its link, or send it again.

## What happened to an account. These have no full stop: they are headings and parts of subjects.

event-user-created = Account created
event-user-deleted = Account deleted
event-email-verified = Address confirmed
event-email-unverified = Your address has to be confirmed again
event-name-changed = Name changed
event-language-changed = Your language was changed
event-email-changed = Address changed
event-email-change-undone = Address change undone
event-data-downloaded = Data downloaded
event-intrusion-reported = A sign-in was reported as someone else’s
event-recovery-requested = A recovery was requested
event-recovery-cancelled = A recovery was cancelled
event-recovery-completed = A recovery was carried out
event-signed-in = Signed in
event-sign-in-failed = Failed sign-in
event-passwords-guessed = Someone keeps giving wrong passwords for your account
event-code-failed = Wrong two-step code
event-codes-locked = Someone passed the first step of signing in, then gave too many wrong codes
event-codes-guessed = Someone keeps passing the first step of signing in, then giving wrong codes
event-signed-out = Signed out
event-session-ended = A session was ended
event-signed-out-everywhere = Logged out everywhere
event-reset-requested = Password reset requested
event-password-reset = Your password was reset
event-password-changed = Your password was changed
event-password-removed = Your password was removed
event-passkey-added = A passkey was added
event-passkey-renamed = A passkey was renamed
event-passkey-removed = A passkey was removed
event-provider-linked = An account at another service was linked
event-provider-unlinked = An account at another service was unlinked
event-totp-enabled = Two-step verification was turned on
event-totp-disabled = Two-step verification was turned off
event-recovery-codes-replaced = New recovery codes were made
event-recovery-code-used = A recovery code was used
event-api-key-created = An API key was created
event-api-key-revoked = An API key was revoked
event-consent-given = An app was given access
event-terms-accepted = Terms accepted
event-consent-revoked = An app’s access was removed
event-approval-given = A request was approved
event-code-reused = A sign-in code was used twice, so its tokens were ended
event-refresh-token-reused = An old token was used again, so the app was signed out
event-user-invited = Invited
event-user-updated = Details changed by an administrator
event-user-disabled = Account disabled
event-user-enabled = Account enabled
event-user-secured = An administrator secured your account and signed everyone out
event-user-unlocked = Sign-in unlocked
event-roles-changed = Roles changed
event-metadata-changed = An app’s data about your account changed
event-operator-added = Given a role in the console
event-operator-removed = Role in the console taken away
event-operator-suspended = Role in the console suspended
event-operator-enrolled = A passkey or authenticator app was enrolled for the console
event-user-viewed = Looked at in the console
event-named-linked = An account at { $provider } was linked
event-named-unlinked = An account at { $provider } was unlinked
# Two ways of signing in, from the next four or a provider's name.
detail-both = { $first } and { $second }
detail-moved = from { $old } to { $new }
detail-earlier-name = before: { $name }
detail-password = password
detail-mailed-link = mailed link
detail-code = code
detail-passkey = passkey
detail-lost-mailbox = lost mailbox
detail-lost-passkeys = lost passkeys
detail-lost-authenticator = lost authenticator
detail-lost-device = lost passkeys and authenticator

## Requests that wait, after someone has lost a way to sign in

# This and the next four are every $aim. Each use means "a request to …" or "asked to …", so one form serves.
aim-mailbox = change your address
aim-passkeys = remove your passkeys
aim-authenticator = turn off two-step verification
aim-device = remove your passkeys and turn off two-step verification
aim-new-address = change your address to { $email }
# This and the next three are every $danger.
danger-mailbox = someone can sign in as you. Reset your password.
danger-passkeys = someone can read your mail. Secure your mailbox, then reset your password.
danger-authenticator = someone can read your mail and has your password or a linked account. Secure your mailbox, then reset your password.
danger-support = someone may have posed as you to our support team. Contact support.
warning-cancel = If you didn’t ask, cancel it: { $danger }
warning-over = If you didn’t ask, { $danger }
warning-reported = This request was made by the “This wasn’t me” link in one of our emails. If you used that link, let it go ahead. If you didn’t, cancel it: { $danger }
recover-title = Recover your account
lost-mailbox = Lost your mailbox?
lost-authenticator = Lost your authenticator?
lost-both = I’ve lost both my passkeys and my authenticator
recover-has-passkey = Your account has a passkey, so you can change its address at once.
recover-has-passkey-hint = That takes the passkey. If you’ve lost it too, contact { $service } support.
recover-no-passkeys = Your account has no passkeys, so there is nothing to wait for.
recover-no-authenticator = Two-step verification is off, so there is nothing to wait for.
recover-at-once = You’ve just confirmed that it’s you, so you can do this in your account at once.
recover-mailbox = We can move your account to a new address after a wait of { $duration }.
recover-passkeys = If you have none left, we can remove them all after a wait of { $duration }.
recover-authenticator = If your recovery codes are gone too, we can turn off two-step verification after a wait of { $duration }.
recover-device = If your passkeys, your authenticator and your recovery codes are all gone, we can remove them after a wait of { $duration }.
recover-why-wait = The wait gives the owner time to stop a thief who asks for this.
recover-ask = Ask to { $aim }
recover-sign-in = Sign in to continue
recover-mailbox-needs = You need your password or a linked account, your code if you use one, and the new mailbox.
recover-passkeys-needs = You need your mailbox, and your code if you use one.
recover-no-password = If you have no password, choose “Forgot your password?” on the next page and follow the link that we send.
recover-authenticator-needs = You need your password or a linked account, and your mailbox. A password from a reset doesn’t count, since it is saved only after a code. With a passkey you can sign in and turn it off at once.
recover-device-needs = This is for an account with no password. You need your mailbox.
recover-lost-more = If you’ve lost more than that, contact { $service } support.
cancel-heading = Cancel this request?
cancel-not = Let it go ahead
waiting-heading = Your request is waiting
waiting-hint = We’ll email you when it’s done.
waiting-mailbox = It is cancelled if anyone resets or changes the password, or uses a link sent to the old mailbox.
waiting-passkeys = It is cancelled if anyone resets or changes the password, or uses one of the passkeys.
waiting-authenticator = It is cancelled if anyone resets or changes the password, or uses a code.
waiting-device = It is cancelled if anyone uses one of the passkeys or a code.

## Mail. Each has a subject, a lead, at most one button, and what to do if it wasn’t you.

mail-link-lifetime = The link works once and lasts { $duration }.
mail-ignore = If this wasn’t you, ignore this message. Nothing has changed.
not-me = This wasn’t me
# $what is one of the event messages.
mail-notice-subject = { $service }: { $what }
mail-verify-subject = Confirm your address for { $service }
mail-verify = Confirm this address to finish setting up your { $service } account.
mail-verify-without-code = This address already has an account at { $service } that is waiting to be set up, so there is no code. Use the link to finish.
mail-verify-button = Confirm and continue
mail-waitlist = Confirm this address to join the waitlist for { $service }.
mail-invitation-subject = You’re invited to { $service }
mail-invitation = An administrator of { $service } has invited you to set up an account.
mail-invitation-by = “{ $name }” has invited you to set up an account with { $service }.
mail-invitation-app = Afterwards you’ll be signed in to { $app }.
mail-invitation-unexpected = If you weren’t expecting this, ignore this message.
mail-invitation-button = Set up your account
mail-registered-subject = You already have an account with { $service }
mail-registered = Someone tried to sign up with this address, but it already has an account, so there is no code. Sign in, or reset your password if you’ve forgotten it.
# A button or link.
sign-in = Sign in
reset-your-password = Reset your password
mail-reset-subject = Reset your { $service } password
mail-reset = Someone asked to reset the password of your { $service } account.
choose-new-password = Choose a new password
mail-unlock-subject = Unlock your sign-in to { $service }
mail-unlock = Too many wrong passwords were tried for your account. Open this link in the browser where you want to sign in, and you can enter your password there at once.
mail-unlock-not-you = If you didn’t ask for this, you don’t have to do anything. The link alone lets nobody in.
unlock = Unlock this browser
mail-presence-subject = Confirm that it’s you on { $service }
mail-presence = Open this link in the browser where you asked for it.
mail-presence-not-you = If this wasn’t you, someone is signed in to your account. Reset your password to sign them out.
mail-presence-button = Confirm that it’s me
mail-upstream = Someone is signing in with { $provider }, and gave this address. Open this link in the same browser to continue.
mail-new-address-subject = Confirm your new address for { $service }
mail-new-address = Someone asked to move their { $service } account to this address. Open this link in a browser that is signed in to that account.
confirm-address = Confirm this address
mail-in-use-subject = This address already has an account with { $service }
mail-in-use = Someone asked to move another account to this address. That isn’t possible while it has an account of its own.
mail-moved-subject = Your { $service } address was changed
mail-moved = Your account now uses { $email } instead of this address.
mail-support-now = If this wasn’t you, contact support at once.
mail-new-browser-subject = New sign-in to your { $service } account
mail-new-browser = Your account was just used in a browser that we haven’t seen before. If that was you, there is nothing to do.
mail-new-browser-not-you = If this wasn’t you, use the link to sign everyone out and reset your password.
mail-guessed = Many wrong passwords have been tried for your account lately. If that was you, there is nothing to do.
mail-guessed-not-you = If this wasn’t you, someone is guessing. Make sure that your password is long and used nowhere else, and add a passkey or two-step verification.
review-security = Review your security
mail-change-not-you = If this wasn’t you, reset your password now.
mail-change = { $what }. If that was you, there is nothing to do.
mail-name = Name: “{ $name }”
mail-agent-name = It calls itself “{ $name }”. Nobody has checked that name.
mail-by-administrator = { $what }. An administrator made this change to your account.
mail-way-in-not-you = If this wasn’t you, use the link to undo it and sign everyone out.
mail-factor-not-you = If this wasn’t you, use the link. It signs everyone out and makes a request to { $aim }, which is carried out after a wait.
mail-first-passkey = A passkey was added. From now on, changes to how you sign in need a passkey. If that was you, there is nothing to do.
mail-first-passkey-not-you = If this wasn’t you, use the link to remove it and sign everyone out.
mail-merged-not-you = If this wasn’t you, use the link to sign everyone out.
mail-merged-subject = { $service }: More has happened to your account
mail-merged = We have sent you many notices lately, so these come together.
mail-deleted-subject = Your { $service } account was deleted
mail-deleted = Your account and its sign-in history have been deleted.
mail-deleted-not-you = If this wasn’t you, contact support.
mail-lost-mailbox = Someone who has lost their mailbox asked to move their { $service } account to this address. Open this link in the browser where you asked.
mail-request-subject = { $service }: Confirm your request to { $aim }
mail-request = Someone asked to { $aim }. Open this link in the browser where you asked.
mail-request-not-you = If this wasn’t you, someone can sign in as you. Reset your password.
confirm-request = Confirm the request
cancel-request = Cancel the request
mail-secured = A link from one of our emails was used to secure your { $service } account, which uses this address. Everyone was signed out, and the password was removed.
mail-secured-passkeys = A link from one of our emails was used to secure your { $service } account, which uses this address. Everyone was signed out, and the password was removed, along with passkeys.
mail-secured-administrator = An administrator has secured your { $service } account, which uses this address. Everyone was signed out, and the password was removed, along with any way in that an intruder may have added.
mail-secured-subject = Your { $service } account was secured
mail-secured-unexpected = If you didn’t expect this, contact support.
mail-news-due = That will be done on { $moment } at the earliest, unless you cancel it.
mail-news-waiting-subject = { $service }: A request to { $aim } is waiting
mail-news-due-subject = { $service }: A request to { $aim } is due within a day
mail-news-done-subject = { $service }: A request to { $aim } was carried out
mail-news-done = That has now been done.
mail-news-done-not-you = If you didn’t ask, contact support at once.
mail-news-cancelled-subject = { $service }: A request to { $aim } was cancelled
mail-news = On { $moment }, someone using { $device } asked to { $aim }. { $outcome }
mail-cancelled-session = The request was cancelled by someone signed in to the account.
mail-cancelled-link = The request was cancelled by the link in one of these messages.
mail-cancelled-administrator = The request was cancelled by an administrator.
mail-cancelled-changed = The request was cancelled by a change to the account.
mail-cancelled-used = The request was cancelled because what it reported as lost was used.
mail-cancelled-taken = The request was cancelled because that address now has an account.
mail-origin-administrator = By an administrator, on { $moment }.
# $device is like "Firefox on Linux at 203.0.113.7".
mail-origin = From { $device }, on { $moment }.
mail-origin-none = Sent on { $moment }.
mail-held-once = { $what }. { $origin }
# $count is 2 or more.
mail-held-often = { $what }, { $count } times. The last: { $origin }
# This and the next three are a $what.
notice-new-browser = Someone signed in on a new browser
notice-agent-allowed = An outside app was given access to your account
notice-device-allowed = A device was given access to your account
notice-app-allowed = { $app } was given access that lasts after you log out
# A $device.
device-of-support = our support team’s tools
mail-code = Type this code on the page where you signed up. It expires in { $duration }.
mail-code-warning = Give this code to nobody. We will never ask you for it.
mail-code-or-link = Or continue on this device.

## Devices

# "Firefox on Linux". It is also a $device.
device-name = { $browser } on { $system }
device-unknown = Unknown browser
# $place is an IP address, perhaps with a city.
device-at = { $device } at { $place }

## Around every page

help = Help
terms = Terms
privacy = Privacy
# Before the title of a page that refuses something.
title-error = Error:
language = Language

## Fields, buttons and links that many pages share

help-ask = Need help?
help-contact = Contact support
help-unlinked = Need help? Contact { $service } support.
email = Email
hide = Hide
# A short button inside a password field, like the one before.
show = Show
password-hint = At least 10 characters. A few unrelated words work well.
password-again = Type it again
passkey-exists = This device already has a passkey for your account.
passkey-unused = The passkey wasn’t used. Try again, or use another way.
# A small label on the way of signing in that this browser used last.
last-used = Last used
continue-with = Continue with { $provider }
request-waits = On { $moment }, someone using { $device } asked to { $aim }. That will be done on { $due } at the earliest.
no-passkeys-here = This browser can’t use passkeys. Try another, or turn on JavaScript.
copied = Copied
copy = Copy
continue = Continue
cancel = Cancel
back = Back
done = Done
name = Name
password = Password
new-password = New password
new-email = New email
code = Code
back-to-sign-in = Back to sign-in
go-to-sign-in = Go to sign-in
go-to-account = Go to your account
back-to-account = Back to your account
send-link = Send the link
email-me = Email me a link
use-passkey = Use a passkey
create-passkey = Create a passkey
lost-this-mailbox = Lost this mailbox?
lost-passkeys = Lost your passkeys?
confirm-presence = Confirm that it’s you
not-yet = That hasn’t been done yet. Confirm that it’s you, and you’ll come back to it.
signed-out-first = You aren’t signed in, so nothing was done just now. Sign in, and you’ll come back to it.
press-again = You’ve confirmed that it’s you. What you pressed before wasn’t carried out, so press it again.
set-up-authenticator = Set up an authenticator app
change-address = Change address

## Signing in

dont-link = Don’t link { $provider }
sign-in-show-mailbox = Show that { $email } is yours to continue to { $app }.
sign-in-again-lead = Sign in again to continue to { $app }.
sign-in-heading = Sign in to { $app }
sign-in-linking = This address already has an account. Confirm that it’s yours, and we’ll link { $provider } to it.
sign-in-no-way = This account has no password or linked account.
forgot-password = Forgot your password?
locked-hint = Know your password? A link from us unlocks this browser now.
# Between the password form and the other ways to sign in.
or = or
new-here = New here?
create-an-account = Create an account
lost-phone-and-codes = Lost your phone and recovery codes?
not-now = Not now
other-account = Use another account
start-over = Start over
code-heading = Enter your code
code-lead = Open your authenticator app to continue to { $app }. A recovery code works too.
code-for-reset = Your new password is saved only once you’ve entered the code.
code-cancels = Entering a code cancels it.
check-lead = This needs one more check for { $email }.
check-linking = Linking the { $provider } account { $other } needs one more check for { $email }.
check-for-app = { $app } needs a stronger sign-in for this. Setting one up takes one more check for { $email }.
open-link-here = Open the link in this browser.
passkey-heading = Use your passkey
passkey-linking = Linking the { $provider } account { $other } needs your passkey.
passkey-for-app = { $app } needs a passkey for this.
passkey-lead = Confirm that it’s you. Your account has a passkey, so nothing else will do for this.
passkey-for-reset = Your account has a passkey, so the new password is saved only once you’ve used it.
enrol-heading = Protect your account first
enrol-passkey = { $app } needs a passkey for this. It takes a minute to set up.
enrol-factor = { $app } needs more than a password for this. It takes a minute to set up.
review-cancelled = A request was cancelled
review-waiting = A change to your account is waiting
review-disproved = Someone had asked to { $aim }. Your sign-in has cancelled that.
ways-heading = Are these all yours?
ways-lead = Your new password is saved. These get into your account too, so remove any that you don’t know.
ways-mine = They’re all mine
way-passkey = Passkey
offer-heading = Sign in faster next time
offer-lead = With a passkey you sign in by fingerprint, face or screen lock, and there is nothing to phish. You can also add one later from your account.
signed-in-as = You’re signed in as { $email }.
keep-account = Continue with this account
address-title = Your email address
address-heading = What’s your email address?
address-lead = { $provider } didn’t give us one. We’ll email you a link to confirm it.
sign-in-another-way = Sign in another way
back-to-app = Back to the app
back-to-app-lead = If nothing happens, press Continue.
log-out = Log out
log-out-heading = Log out of { $app }?
stay-signed-in = Stay signed in

## Signing up, and resetting a password

sign-up = Sign up
sign-up-heading = Sign up for { $app }
sign-up-lead = We’ll email you a code and a link to set up your account.
waitlist-heading = Join the waitlist for { $app }
waitlist-lead = We’ll email you a link to confirm your address, and an invitation when it’s your turn.
waitlist-join = Join the waitlist
waitlist-confirm = Confirm that { $email } should be on the waitlist.
waitlisted = You’re on the waitlist
waitlisted-lead = We’ll send an invitation to { $email } when it’s your turn.
terms-heading = Accept the terms
terms-changed = The terms have changed
terms-lead = To use { $app } as { $email }, read and accept the terms.
terms-read = Read the terms in a new tab
terms-accept = Accept and continue
work-heading = One moment
work-lead = We’re getting an unusual number of requests, so your email hasn’t been sent yet.
work-wait = Wait { $duration }, then continue.
work-running = Your browser is doing a short check, and will continue by itself.
have-account = Already have an account?
check-mail-code-label = 8-digit code
send-again = Send it again
check-mail = Check your email
check-mail-code = We’ve sent a message to { $email }. Type its code here, or follow its link.
check-mail-reset = If { $email } has an account, we’ve sent it a link to choose a new password.
check-mail-unlock = If { $email } has an account, we’ve sent it a link that unlocks this browser. An earlier one that you haven’t used may work too.
check-mail-link = We’ve sent a message to { $email }. Open it to continue.
check-mail-limit = { $email } has reached its limit of messages for now, so don’t expect a new one. Use the latest one, or ask again in { $duration }.
check-mail-hint = It can take a minute, and it may land in spam.
check-mail-trial = In this trial, mail goes here:
set-up-heading = Set up your account
set-up-lead = One more step to { $app }.
create-account = Create account
signs-out-elsewhere = This signs you out everywhere else.
ends-agents = Agents and devices that you connected will have to ask again.
save-password = Save password
reset-lead = We’ll email you a link to choose a new password.

## Where a mailed link leads

link-secure-button = Secure my account
link-wait-button = Start the wait
link-title = Confirm
link-verify = Confirm your address
link-verify-lead = Show that { $email } is yours, and you can sign in again.
link-move = Confirm your new address
link-move-lead = The account of { $old } will move to { $new }.
not-you-heading = Wasn’t that you?
link-secure-passkeys = We’ll sign everyone out of { $email }, revoke its API keys, remove the password and every passkey, and email you a link to choose a new password.
link-secure-pauses = A new passkey or authenticator app can approve things, such as payments, only after { $duration }.
link-secure-suspends = Your role in the console and your admin keys will be suspended.
link-secure = We’ll sign everyone out of { $email }, revoke its API keys, remove the password, and email you a link to choose a new password.
link-secure-unlinks = The { $provider } account that our email was about will be unlinked.
link-secure-waits = This also makes a request to { $aim }. That will be done in { $duration }, unless the request is cancelled.
link-secure-hint = With two-step verification, you’ll need your authenticator or a recovery code to get back in. If you have lost both, stop here and change your password instead.
link-wait = Start the wait?
link-wait-lead = For { $email }, you asked to { $aim }. That will be done in { $duration }, unless the request is cancelled.
link-presence-lead = Continue as { $email }.
link-unlock-lead = You can then enter the password of { $email } here, even if someone else has been guessing it.

## Allowing an app or a device, and approving what an app asks

device-heading = Connect a device
device-lead = Enter the code that your TV or terminal shows. Never use a code that someone else sent you.
approve = Approve
approve-lead = { $app } asks you to approve this, as { $email }.
approve-hint = Approve only what you started yourself, never because a caller told you to.
approve-with-passkey = Approve with a passkey
approve-code = New code from your authenticator app
approve-code-hint = A recovery code won’t work here.
paused-heading = You can’t approve this yet
paused-lead = Your passkeys were removed by a link in an email. In case that wasn’t you, no new passkey or authenticator app can approve anything until { $moment }.
decline = Decline
lost-phone = Lost your phone?
consent-title = Allow access
consent-heading = Let { $app } use your account?
consent-device = Allow this only if you started it yourself, on a device in front of you. If someone sent you this code or link, press Deny: they would get into your account.
consent-unchecked = Nobody at { $service } has checked this app, and it chose its own name. Allow it only if you just asked it to connect.
consent-third-party = This app isn’t run by { $service }.
# This and the next five label a value, shown beside them.
consent-source = It comes from
your-account = Your account
consent-resources = Access to
consent-destination = Your answer goes to
consent-device-code = The device shows
consent-device-origin = It asked from
# Above a list of permissions.
consent-permissions = It asks to
permission-none = Know which account is yours
allow = Allow
deny = Deny
consent-hint = You can take this back at any time from your account.
app-unnamed = An unnamed app
# In brackets after an app's name.
app-unverified = unverified
place-program = a program on this device ({ $host })
place-scheme = the app on this device that opens “{ $scheme }:” links
permission-openid = Know who you are
permission-profile = See your name and roles
permission-email = See your email address
permission-roles = See your roles
permission-groups = See your groups
permission-offline = Keep this access after you log out
permission-other = Use the permission “{ $scope }”
consent-same-network = { $place }, on the same network as this browser
consent-other-network = { $place }, on another network than this browser

## Pages that only say something

link-expired = This link no longer works
wrong-browser = This is another browser
sign-in-first = Sign in first
nothing-to-cancel = Nothing to cancel
sign-up-closed = Sign-up is closed
did-not-work = That didn’t work
get-new-link = Get a new link
bad-request-lead = The app that sent you here asked for something that we can’t do. Go back to the app and try again. If it happens again, tell its support.
bad-request = This request isn’t valid
trouble-not-found = There is nothing at this address.
trouble-ours = Something went wrong on our side.
trouble-busy = We can’t do that just now. Try again in a moment.
trouble-forged = We couldn’t tell that this form came from us. Make sure that cookies are allowed, then go back, reload the page and try again.
trouble-unreadable = We couldn’t use what your browser sent. Go back and try again.
not-found = Page not found
expired-lead = It was shown for a short time only. What you did still holds, and nothing was done twice.
secret-gone = We can’t show it again. If you didn’t save it, replace it in your account.
expired = This page has expired
confirmed = Address confirmed
confirmed-lead = You can sign in as before.
moved = Address changed
moved-lead = From now on you sign in as { $email }. If someone else could read your old mailbox, change your password too.
secured = Everyone is signed out
secured-lead = We’ve sent a link to { $email }. Open it to choose a new password.
secured-ways = These still get into your account. Once you have signed in, remove any that you don’t know.
wait-then-reset = If resetting your password asks for a code or a passkey that you don’t have, wait until then and ask for a new link.
logged-out = You’re logged out
logged-out-lead = You can close this tab.
sign-in-again = Sign in again
cancelled = Request cancelled
# $warning is the message warning-over.
cancelled-lead = This request won’t be carried out. { $warning }
connected = Your device is connected
connected-lead = It will carry on in a few seconds. You can close this tab.
not-connected = The device wasn’t connected
not-connected-lead = It has no access to your account. You can close this tab.
signed-in = You’re signed in
signed-in-lead = You can go back to { $app } now.
continue-to = Continue to { $app }
closed-lead = It has been answered already, or has expired. Nothing was changed just now. Look in { $app } before you try again.
closed-no-access = It has been answered already, or has expired. No access was given just now. If you still want to connect, start again in the app or on the device.
go-to = Go to { $app }
closed = This request is closed
password-fine = Long enough, and not a common password.
# $place is a host name, or one of the place messages.
go-back-to = Go back to { $place }
enter-new-code = Enter a new code
log-out-here = Log out here

## Account

logged-out-everywhere = You’re logged out everywhere
logged-out-everywhere-lead = Every browser and app has been signed out, this one too.
deleted = Account deleted
deleted-lead = Your account is gone, and you are signed out everywhere.
profile = Profile
security = Security
devices = Devices
apps-and-keys = Apps and keys
activity = Activity
last-used-when = Last used: { $when }
never-used = Never used
done-linked = { $provider } account linked.
done-unlinked = { $provider } account unlinked. Sessions and API keys that came of it have ended.
done-renamed = Name saved.
done-address-kept = The change of address is cancelled.
done-language-saved = Language saved.
done-password-changed = Password changed. Your other sessions have ended, and so have API keys made with the old password.
done-password-removed = Password removed. Your other sessions have ended, and so have API keys made with it.
done-session-ended = Session ended.
done-consent-revoked = The app no longer has access.
done-passkey-added = Passkey added.
done-passkey-renamed = Passkey renamed.
done-passkey-removed = Passkey removed. Sessions and API keys that came of it have ended.
done-authenticator-off = Two-step verification is off. Sessions and API keys that came of it have ended.
done-key-revoked = API key revoked.
codes-file = Recovery codes for { $service }. Each works once.
your-data = Your data
data-copy = A copy of your data
data-copy-lead = Everything that we hold about you, with the full history.
download-data = Download my data
leave = Leave for good
leave-lead = Deleting your account can’t be undone.
profile-lead = What apps know you by, and how we reach you.
save-name = Save name
language-of-account = Language of pages and mail
save-language = Save language
delete-account = Delete my account
next-codes = Your recovery codes are running out
next-codes-lead = Make new ones now, so that a lost phone doesn’t lock you out.
next-passkey = Protect your account with a passkey
next-passkey-lead = It is quicker than a password, and a fake site can’t steal it.
next-authenticator = Turn on two-step verification
next-authenticator-lead = A stolen password or linked account then isn’t enough to get in.
next-spare = Add a spare passkey
next-spare-lead = Your only passkey is on one device, and would be lost with it.
next-nothing = Your account is well protected
next-nothing-lead = Now and then, check that you know every device that is signed in.
passkeys = Passkeys
synced = Synced
not-synced = On one device
rename = Rename
remove = Remove
add-passkey = Add a passkey
signing-in = Signing in
# Of a password: the account has one.
password-set = Set
remove-password = Remove password
password-not-set = Not set
two-step = Two-step verification
two-step-on = On. Signing in asks for a code from your app.
turn-off = Turn off
recovery-codes = Recovery codes
codes-left =
    { $count ->
        [one] { $count } recovery code left
       *[other] { $count } recovery codes left
    }
new-codes = New recovery codes
two-step-off = Off. Turn it on to need a code from an app at each sign-in.
unlink = Unlink
link-provider = Link { $provider }
security-lead = How you sign in, and how you get back in.
next-codes-button = Make new codes
next-passkey-button = Set one up
next-authenticator-button = Get started
review-devices = Review your devices
added-on = Added { $date }
passkeys-lead = Sign in by fingerprint, face or screen lock.
cannot-make-passkeys = This browser can’t make passkeys.
change-password = Change password
add-password = Add a password
linked = Linked
not-linked = Not linked
sessions = Where you are signed in
this-browser = This browser
# A button: end this session.
end-session = End
all-devices = All devices
all-devices-lead = Signs out every browser and app, this one too.
end-api-keys = Revoke my API keys too
ends-api-keys = Your API keys are revoked too.
log-out-everywhere = Log out everywhere
devices-lead = End any session that you don’t recognise.
apps-with-access = Apps with access
remove-access = Remove access
no-apps = You haven’t given any other app access to your account.
api-keys = API keys
revoke = Revoke
approvals = What you approved
apps-lead = What can act in your name.
connects-through = Connects through { $place }
key-too-weak = Not working: this app now needs a key made after a stronger sign-in.
expires-on = Expires { $date }
api-keys-lead = Keys let your own scripts use an app as you.
create-a-key = Create a key
with-passkey = With your passkey
with-authenticator = With your authenticator
approval-used = Used by the app
approval-unused = Not used by the app
approvals-withheld = Some approvals are hidden, because their app needs a stronger sign-in than this one.
no-activity = There is no activity to show.
newest = Newest activity
older = Older activity
activity-lead = What happened in your account. Take a second look at what is marked.
by-administrator = By an administrator
secure-steps = Secure your account
secure-steps-lead = A failed sign-in or a request for a link means that nobody got in. If something else wasn’t you, act now.
secure-by-mail = If we mailed you about it, use the link in that mail first. It signs everyone out and undoes the most.
secure-password = Change your password. That signs out every other device.
secure-ways-in = Remove passkeys and linked accounts that you don’t know.
secure-apps = Remove apps and API keys that you don’t know.
secure-devices = End sessions that you don’t know.
change-your-address = Change your address
change-your-address-lead = You sign in as { $email } until you confirm the new one.
address-pending = The change of your address to { $email } waits for the link that we sent there. Changing how you sign in, or logging out everywhere, cancels it.
change-your-password = Change your password
change-your-password-lead = This signs you out everywhere else, and revokes the API keys that you made after signing in with the old password.
ask-delete = Delete your account?
ask-delete-lead = This deletes { $email } with its sign-in methods, sessions, keys and history. It can’t be undone.
ask-delete-evidence = The record of each thing that you approved, such as a payment, is kept as evidence. It is erased { $duration } after you approved it.
remove-passkey = Remove passkey
add-passkey-lead = You’ll sign in by fingerprint, face or screen lock. From then on, changes to how you sign in need a passkey.
cannot-make-passkeys-here = This browser can’t make passkeys. Try another, or turn on JavaScript.
rename-passkey = Rename your passkey
passkey-name = What to call this passkey
save = Save
ask-remove-passkey = Remove this passkey?
way-will-end = { $name } will no longer sign you in. Other sessions and API keys that came of it will end.
ask-link = Link your { $provider } account
ask-link-lead = You’ll choose it at { $provider }, and can then sign in with it.
ask-unlink = Unlink this { $provider } account?
ask-remove-password = Remove your password?
ask-remove-password-lead = You’ll sign in another way. Your other sessions will end, and so will API keys made with it.
ask-turn-off = Turn off two-step verification?
ask-turn-off-lead = Signing in will no longer need a code, and your recovery codes will stop working. Other sessions and API keys that came of a code will end.
ask-new-codes = Make new recovery codes?
ask-new-codes-lead = The ones that you have now will stop working.
download-your-data = Download your data
new-key = Create an API key
new-key-lead = Whoever holds it can use { $app } as you, within the permissions that you pick.
permissions = Permissions
# Above a choice of "30 days" and the like.
expires-in = Expires in
create-key = Create key
which-app = Which app is it for?
made-key = Your new API key
made-key-lead = Copy it now. After five minutes, or once you press Done, we can’t show it again.
enrol = Set up your authenticator app
enrol-lead = Scan this with the app, then enter the code that it shows. Your other browsers will be signed out.
enrol-replaces = Two-step verification is already on. If you go on, your present authenticator and recovery codes stop working.
enrol-qr = QR code for your authenticator app
enrol-open = Open it in the app
enrol-type = Can’t scan it? Type this key:
turn-on = Turn on
save-codes = Save your recovery codes
save-codes-lead = Each gets you in once if you lose your phone. Keep them somewhere safe. After five minutes, or once you go on, we can’t show them again.
download = Download
print = Print
saved-codes = I’ve saved them
back-to-named = Back to { $app }

## Organizations

organizations = Organizations
organization = Organization
org-list-lead = The firms and teams that you work in.
org-yours = Your organizations
org-waiting = Open to you
org-none-yet = You’re not in any organization yet.
org-none-personal = None: for my own use
org-open = Open
org-create = Create an organization
org-create-lead = You’ll be its owner, and can invite others.
org-choose = Choose an organization
org-join-first = Join to continue
org-no-access = You have no access
org-no-access-lead = This account has no access to that organization. If it should, ask one of its admins for an invitation.
org-is-disabled = This organization has been disabled.
org-for = For { $organization }
org-by = By { $email }
org-by-operator = By { $service }
org-join-heading = Join this organization?
org-invited-as = You’re invited, as: { $roles }
org-open-to-you = Open to your email address
org-has-asked = You’ve asked to join. We’ll email you the answer.
org-what-it-sees = Its admins will see your name, your address, whether you have a second factor, and what you do for it. They get no control of your account.
org-accept = Accept
org-join = Join
org-ask = Ask to join
org-your-name = Your name
org-create-and-join = Create account and join
org-another-address = You’re signed in as { $email }, and this invitation is for another address.
org-switch = Log out and switch
org-needs-account = You need an account first, and sign-up isn’t open. Ask whoever invited you to contact { $service }.
org-invitation-over = The invitation has been used, replaced or revoked, or it has expired. Ask whoever sent it for a new one.
org-settings = Settings
org-members = Members
org-invitations = Invitations
org-domains = Domains
org-owner = Owner
org-admin = Admin
org-member = Member
org-roles = Roles
org-your-roles = Your roles
org-save-roles = Save roles
org-policy = Policy
org-policy-lead = It holds for this organization alone, and goes by how each member signed in.
org-demand = Members need
org-demand-pwd = Any sign-in
org-demand-mfa = A second factor
org-demand-phr = A passkey
org-bar-agents = Keep AI agents out
org-save-policy = Save policy
org-ways-out = Leaving
org-leave = Leave the organization
org-leave-lead = Your access to it ends, with your keys and invitations for it.
org-delete = Delete the organization
org-delete-lead = Every member loses access. This can’t be undone.
org-hand-over = Hand over
org-hand-over-lead = This member becomes an owner, and you become an admin.
org-remove-member = Remove the member
org-remove-lead = Their access ends at once, with their keys and invitations. Only a new invitation lets them back.
org-search-members = Name or address
org-search = Search
org-nobody-matches = Nobody matches.
org-has-factor = Second factor
org-lacks-factor = No second factor
org-manage = Manage
org-more = Show more
org-invite = Invite people
org-addresses = Email addresses
org-addresses-hint = One, or a pasted list of up to 50.
org-send = Send invitations
org-pending = Pending
org-none-pending = No invitation is pending.
org-requests = Asking to join
org-domain = Add a domain
org-domain-hint = Once you have proved it, people with an address there can be let in without an invitation.
org-add = Add
org-proved = Proved
org-unproved = Not proved
org-record-lead = Keep this TXT record in the domain’s DNS. We look for it every day.
org-record-value = Value
org-check-record = Check the record
org-joining = People with an address there
org-joining-off = Need an invitation
org-joining-ask = May ask to join
org-joining-join = May join
org-kind-machine = Service
org-kind-key = API key
org-kind-agent = AI agent
org-kind-device = Device
org-kind-approval = Approval
org-kind-app = App
org-stopped = Stopped
org-no-tokens = No key, agent or device has access to this organization.
org-deleted-user = A deleted account
org-done-saved = Saved.
org-done-removed = Removed.
org-done-sent = Sent.
org-done-members = Those who are members already got no invitation. Any others did.
org-done-left = You’ve left the organization.
org-done-declined = You’ve declined the invitation.
refused-org-role-too-low = Your role in this organization doesn’t allow that.
refused-org-role-not-yours = You can’t give that role. Ask an owner.
refused-org-role-count = Choose one to ten roles.
refused-org-last-owner = An organization needs an owner. Make someone else one first, or delete it.
refused-org-last-owner-of = This account is the only owner of “{ $organization }”. Hand that organization over or delete it first.
refused-org-no-opening = No invitation to that organization is waiting for this account. Check that you’re signed in with the address that was invited.
refused-org-no-address = “{ $text }” isn’t an email address. Nothing was sent.
refused-org-address-barred = { $service } takes no addresses at the domain of { $email }. Nothing was sent.
refused-org-address-count = Give 1 to 50 addresses.
refused-org-full = That would pass a limit: 500 organizations for a person, and 25 owners and 20 domains for an organization.
refused-org-invalid-domain = Enter a domain, like example.com.
refused-org-public-domain = Anyone can get an address there, so no organization can claim it.
refused-org-domain-taken = Another organization has proved this domain. It has to remove it first.
refused-org-record-missing = The domain isn’t proved yet: its DNS doesn’t show the record. A new one can take an hour to appear.
refused-org-dns-unavailable = The domain’s DNS didn’t answer. Try again in a moment.
refused-org-passkeys-off = Passkeys are switched off here, so they can’t be demanded.
event-organization-created = An organization was created
event-organization-updated = The organization’s details were changed
event-organization-disabled = The organization was disabled
event-organization-enabled = The organization was enabled
event-organization-deleted = The organization was deleted
event-policy-changed = The organization’s policy was changed
event-access-given = Access to an organization was given
event-access-ended = Access to an organization was ended
event-access-resumed = A service was let in again
event-member-added = A membership began
event-member-roles-changed = A member’s roles were changed
event-member-removed = A membership ended
event-join-requested = A request to join was made
event-join-declined = A request to join was declined
event-invitation-sent = An invitation was sent
event-invitation-ended = An invitation was revoked or declined, or has lapsed
event-domain-added = A domain was added
event-domain-verified = A domain was proved
event-domain-updated = Joining by a domain was changed
event-domain-lapsed = A domain is no longer proved, since its DNS record is gone
event-domain-removed = A domain was removed
mail-org-invitation-subject = You’re invited to an organization on { $service }
mail-org-invitation = An administrator of { $service } has invited you to join the organization “{ $organization }”.
mail-org-invitation-by = “{ $name }” has invited you to join the organization “{ $organization }”. Both names are their own choice, and { $service } hasn’t checked them.
mail-org-invitation-button = See the invitation
mail-org-notice = { $what }. This concerns the organization “{ $organization }”.
mail-org-notice-unexpected = If you weren’t expecting this, ask the organization’s owners, or contact support.
org-only-accounts = Sign-up isn’t open, so only people who have an account can accept. { $service } can change that for your organization.
org-keeps-agents-out = This organization keeps AI agents out.
