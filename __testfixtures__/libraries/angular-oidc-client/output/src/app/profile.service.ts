import { HttpClient } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import { OidcSecurityService } from 'angular-auth-oidc-client';
import { switchMap } from 'rxjs';

@Injectable({ providedIn: 'root' })
export class ProfileService {
  private http = inject(HttpClient);
  private oidc = inject(OidcSecurityService);

  load(id: string) {
    return this.oidc.getAccessToken().pipe(
      switchMap((token) =>
        this.http.get(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${token}` } }),
      ),
    );
  }
}
