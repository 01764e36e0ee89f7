import * as auth0 from "auth0-js";
import { DOMAIN } from "./Authenticator";

export type Theme = "light" | "dark";

export function saveTheme(idToken: string, userId: string, theme: Theme): Promise<Theme> {
	const management = new auth0.Management({ domain: DOMAIN, token: idToken });
	return new Promise((resolve, reject) => {
		management.patchUserMetadata(userId, { theme }, (error, user) => {
			if (error) {
				reject(error);
			} else {
				resolve(user.user_metadata.theme);
			}
		});
	});
}
