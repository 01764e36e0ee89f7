import { NgModule } from '@angular/core';
import { Http, RequestOptions } from '@angular/http';
import { AuthHttp, AuthConfig } from 'angular2-jwt';
export function authFactory(http: Http, options: RequestOptions) {
  return new AuthHttp(new AuthConfig({
    tokenName: 'id_token',
    noJwtError: true,
    globalHeaders: [{ 'Content-Type': 'application/json' }]
  }), http, options);
}
@NgModule({ providers: [{ provide: AuthHttp, useFactory: authFactory, deps: [Http, RequestOptions] }] })
export class AppModule {}
