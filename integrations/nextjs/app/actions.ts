"use server";

import { signIn, signOut } from "@/auth";

export async function startSignIn() {
  await signIn();
}

export async function startSignUp() {
  await signIn({ prompt: "create" });
}

export async function startSignInWithProvider() {
  await signIn({ provider: process.env.SIGN_IN_WITH });
}

export async function endSession() {
  await signOut();
}
