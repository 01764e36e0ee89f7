import { Component } from '@angular/core';
import { AuthHttp, AuthConfig } from 'angular2-jwt';
import { Auth } from './auth.service';
import { myConfig } from './auth.config';
import 'rxjs/add/operator/map';
import { Http } from '@angular/http';

@Component({ selector: 'profile', template: '<form (ngSubmit)="onSubmit()"></form>' })
export class ProfileEdit {
  address: String;
  constructor(
    private auth: Auth,
    private authHttp: AuthHttp,
    private http: Http,
  ) {}

  private managementHttp = new AuthHttp(new AuthConfig({
    tokenGetter: () => localStorage.getItem('access_token')
  }), this.http);

  ping() {
    this.authHttp.get('http://localhost:3001/secured/ping').subscribe((r) => console.log(r));
  }

  onSubmit() {
    var headers: any = { Accept: 'application/json', 'Content-Type': 'application/json' };
    var data: any = JSON.stringify({ user_metadata: { address: this.address } });
    this.managementHttp
      .patch(
        'https://' + myConfig.domain + '/api/v2/users/' + this.auth.userProfile.user_id,
        data,
        { headers: headers },
      )
      .map((response) => response.json())
      .subscribe(
        (response) => {
          this.auth.userProfile = response;
          localStorage.setItem('profile', JSON.stringify(response));
        },
        (error) => alert(error.json().message),
      );
  }
}
