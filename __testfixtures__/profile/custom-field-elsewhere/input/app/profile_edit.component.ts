import { Component } from '@angular/core';
import { AuthHttp } from 'angular2-jwt';
import { Auth } from './auth.service';
import { myConfig } from './auth.config';
import 'rxjs/add/operator/map';

@Component({ selector: 'profile', template: '<form (ngSubmit)="onSubmit()"></form>' })
export class ProfileEdit {
  address: String;
  constructor(
    private auth: Auth,
    private authHttp: AuthHttp,
  ) {}

  ping() {
    this.authHttp.get('http://localhost:3001/secured/ping').subscribe((r) => console.log(r));
  }

  onSubmit() {
    var headers: any = { Accept: 'application/json', 'Content-Type': 'application/json' };
    var data: any = JSON.stringify({ user_metadata: { address: this.address } });
    this.authHttp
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
